<!-- @component Saves a value under a name, and lists those saved before. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { NamedValue, NamedValues } from '#services/named-values.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { rangeMessages as m } from './messages.ts';

  interface Props {
    store: NamedValues;
    /** What there is to save. Without it, only the list shows. */
    value?: string;
    name?: string;
    onchoose: (saved: NamedValue) => void;
    onsaved?: () => void;
  }

  let { store, value, name = $bindable(''), onchoose, onsaved }: Props = $props();
  const saved = new Job<NamedValue[]>();
  void saved.run(() => store.list());

  function offerUndo(text: string, old: NamedValue): void {
    const from = store;
    const run = (): Promise<void> => attempt(() => from.put(old).then(() => saved.retry()));
    notices.show({ text, action: { label: uiMessages.undo, run } });
  }

  async function save(): Promise<void> {
    const chosen = name.trim();
    const old = saved.value?.find((other) => other.name === chosen);
    await store.save(chosen, value ?? '');
    if (old) offerUndo(m.replaced(chosen), old);
    else notices.show({ text: m.saved(chosen) });
    saved.retry();
    onsaved?.();
  }

  async function remove(row: NamedValue): Promise<void> {
    await store.remove(row.id);
    saved.retry();
    offerUndo(m.removed(row.name), row);
  }
</script>

<div class="stack">
  {#if value}
    <form
      onsubmit={(event) => {
        event.preventDefault();
        void attempt(save);
      }}
    >
      <TextField label={m.name} bind:value={name} required pattern=".*\S.*" />
      <button class="button primary">{uiMessages.save}</button>
    </form>
  {/if}
  <JobStatus job={saved} />
  <div>
    {#each saved.value ?? [] as row (row.id)}
      <div class="saved">
        <button type="button" class="menu-item" onclick={() => onchoose(row)}><bdi>{row.name}</bdi></button>
        <IconButton icon={Trash2} label={m.remove(row.name)} onclick={() => attempt(() => remove(row))} />
      </div>
    {/each}
  </div>
</div>

<style>
  form,
  .saved {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
    overflow-wrap: anywhere;
  }
</style>
