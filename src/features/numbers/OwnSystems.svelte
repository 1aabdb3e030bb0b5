<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { LETTER_NAMES, numberSystems, type OwnSystem } from '#services/number-systems.svelte.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { numbersMessages as m } from './messages.ts';
  import SystemEditor from './SystemEditor.svelte';

  let base = $state('standard');
  let editing = $state.raw<Pick<OwnSystem, 'name' | 'script' | 'entries'> & { id?: string }>();

  function create(): void {
    const { script, values } = numberSystems.get(base);
    const entries = Object.entries(values).map(([letter, value], index) => [
      letter,
      base === 'full' ? LETTER_NAMES[index] : String(value),
    ]);
    editing = { name: '', script, entries: Object.fromEntries(entries) };
  }

  async function remove(system: OwnSystem): Promise<void> {
    await numberSystems.remove(system.id);
    notices.show({
      text: m.removed(system.name),
      action: { label: uiMessages.undo, run: () => attempt(() => numberSystems.save(system)) },
    });
  }
</script>

<div class="cluster new">
  <SelectField
    label={m.startFrom}
    bind:value={base}
    options={numberSystems.all.map((system) => ({ value: system.id, label: numberSystems.nameOf(system) }))}
  />
  <button class="button primary" onclick={create}><Plus size={17} />{m.newSystem}</button>
</div>
{#each numberSystems.own as system (system.id)}
  <div class="card cluster">
    <h2><bdi>{system.name}</bdi></h2>
    <IconButton icon={Pencil} label={m.edit(system.name)} onclick={() => (editing = system)} />
    <IconButton icon={Trash2} label={m.remove(system.name)} onclick={() => attempt(() => remove(system))} />
  </div>
{/each}
{#if editing}<SystemEditor system={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  .new {
    align-items: end;
  }
  .card {
    max-width: 36rem;
    padding-block: 8px;
  }
  h2 {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
