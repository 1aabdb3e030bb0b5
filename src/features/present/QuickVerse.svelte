<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { library } from '#services/library.svelte.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import { orders } from '#services/projector/orders.svelte.ts';
  import { otherVersions, passageSource, send } from '#services/projector/send.ts';
  import { rangeToOsis } from '#services/references.ts';
  import { readRanges } from '#services/typed-references.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { messageOf } from '#ui/language.ts';
  import Popover from '#ui/Popover.svelte';
  import { presentMessages as m } from './messages.ts';

  const firstVersion = preference('projector.version', '');
  const text = $derived(library.find(firstVersion.value) ?? library.defaultText);
  const bibles = $derived(
    library.texts
      .filter(({ kind }) => kind === 'bible')
      .map(({ id, title }) => ({ value: id, label: title })),
  );
  const names = $derived(
    [text, ...otherVersions.value.flatMap((id) => library.find(id) ?? [])].map(
      ({ abbreviation }) => abbreviation,
    ),
  );
  let typed = $state('');
  let error = $state<string>();

  async function use(act: (refs: string[]) => Promise<unknown>): Promise<void> {
    try {
      await act((await readRanges(text, typed)).map(rangeToOsis));
      [typed, error] = ['', undefined];
    } catch (problem) {
      error = messageOf(problem);
    }
  }

  function show(event: Event): void {
    event.preventDefault();
    void use((refs) => send({ source: passageSource(text.id, refs.join()) }));
  }

  async function addAll(refs: string[]): Promise<void> {
    for (const ref of refs) await orders.add(passageSource(text.id, ref));
  }

  function setOther(place: number, id: string): void {
    otherVersions.value = [0, 1].map((at) => (at === place ? id : (otherVersions.value.at(at) ?? '')));
  }
</script>

<form onsubmit={show}>
  <TextField label={m.quickVerse} placeholder={m.quickExample} bind:value={typed} {error} />
  <div class="cluster">
    <button class="button primary">{m.show}</button>
    <button type="button" class="button" onclick={() => use(addAll)}>{m.add}</button>
    <Popover label={m.versions} class="quiet">
      {#snippet trigger()}<Languages size={18} />{names.join(', ')}{/snippet}
      <div class="stack versions">
        <SelectField
          label={m.version(0)}
          options={bibles}
          bind:value={() => text.id, (id) => (firstVersion.value = id)}
        />
        {#each [0, 1] as place (place)}
          <SelectField
            label={m.version(place + 1)}
            options={[{ value: '', label: m.none }, ...bibles]}
            bind:value={() => otherVersions.value.at(place) ?? '', (id) => setOther(place, id)}
          />
        {/each}
      </div>
    </Popover>
  </div>
</form>

<style>
  form {
    display: grid;
    gap: 8px;
  }
  .versions {
    padding: 10px;
  }
</style>
