<script lang="ts">
  import { changeAddress, makeAddress, type Route } from '#services/addresses.ts';
  import { SECTION_KINDS, type Concordance } from '#services/concordance/concordance.ts';
  import { library } from '#services/library.svelte.ts';
  import { studies } from '#services/named-values.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { textFor } from '#services/search/results.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import NamedValues from '../NamedValues.svelte';
  import type { Change } from '../params.ts';
  import RangeField from '../RangeField.svelte';
  import { Typing } from '../typing.svelte.ts';
  import { concordanceMessages as m } from './messages.ts';
  import PasteDialog from './PasteDialog.svelte';
  import StopListDialog from './StopListDialog.svelte';

  const { route, concordance }: { route: Route; concordance?: Concordance } = $props();
  const navigator = useNavigator();
  /** These name words and places of one text. */
  const OF_THE_TEXT = { edit: undefined, word: undefined, pick: undefined, off: undefined, by: undefined };
  const read = (name: string): string => route.params.get(name) ?? '';
  const textId = $derived(read('text') || textFor(''));
  const isPasted = $derived(route.params.has('pasted'));
  const isOpen = $derived(isPasted || route.params.has('text'));
  let dialog = $state<'paste' | 'studies' | 'stops'>();
  const close = (): void => (dialog = undefined);

  const change: Change = (changes) => {
    const address = changeAddress(route, { text: !isPasted && textId, ...changes });
    if (isOpen) navigator.replace(address);
    else navigator.go(address);
  };
  const typing = new Typing(
    () => ({
      range: read('range'),
      begins: read('begins'),
      ends: read('ends'),
      contains: read('contains'),
      skip: read('skip'),
    }),
    (fields) => change({ ...fields, ...(fields.range !== read('range') && { off: undefined }) }),
  );

  function open(address: string): void {
    close();
    navigator.go(address);
  }
</script>

<div>
  <div class="main">
    {#if isPasted}
      <h2><bdi>{concordance?.material.title ?? m.untitled}</bdi></h2>
    {:else}
      <TextSelect
        texts={library.texts}
        bind:value={() => textId, (text) => change({ ...OF_THE_TEXT, text })}
      />
      <RangeField bind:value={typing.fields.range} text={library.find(textId)} />
    {/if}
    <div class="cluster" class:beside-fields={!isPasted}>
      {#if !isOpen}<button class="button primary" onclick={() => typing.flush()}>{m.make}</button>{/if}
      <button class="button" onclick={() => (dialog = 'paste')}>{isPasted ? m.editPasted : m.paste}</button>
      {#if isPasted}<button class="button" onclick={() => open(makeAddress('concordance'))}>
          {m.toLibrary}
        </button>{/if}
      <button class="button" onclick={() => (dialog = 'studies')}>
        {concordance ? m.saveStudy : m.studies}
      </button>
    </div>
  </div>
  <details class="fold">
    <summary>{m.filters}</summary>
    <div class="fields">
      <TextField label={m.begins} placeholder={m.listHint} dir="auto" bind:value={typing.fields.begins} />
      <TextField label={m.ends} placeholder={m.listHint} dir="auto" bind:value={typing.fields.ends} />
      <TextField label={m.contains} dir="auto" bind:value={typing.fields.contains} />
      <TextField label={m.stopWords} placeholder={m.listHint} dir="auto" bind:value={typing.fields.skip} />
      <SelectField
        label={m.sections}
        options={[
          { value: '', label: m.automatic },
          ...SECTION_KINDS.map((value) => ({ value, label: m[value] })),
        ]}
        bind:value={() => read('sections'), (sections) => change({ sections, off: undefined })}
      />
      {#if concordance?.overview.hasLemmas || read('by')}
        <SelectField
          label={m.countBy}
          options={[
            { value: '', label: m.byForm },
            { value: 'lemma', label: m.byLemma },
          ]}
          bind:value={() => read('by'), (by) => change({ by, word: undefined, pick: undefined })}
        />
      {/if}
    </div>
    <div class="cluster flags">
      <Check
        label={m.needsBoth}
        bind:checked={() => route.params.has('both'), (isOn) => change({ both: isOn && 1 })}
      />
      <Check
        label={m.skipNumbers}
        bind:checked={() => route.params.has('nonumbers'), (isOn) => change({ nonumbers: isOn && 1 })}
      />
      <Check
        label={m.keepAccents}
        bind:checked={() => route.params.has('accents'), (isOn) => change({ accents: isOn && 1 })}
      />
      <button class="button" onclick={() => (dialog = 'stops')}>{m.stopLists}</button>
    </div>
  </details>
</div>

{#if dialog === 'paste'}
  <PasteDialog material={isPasted ? concordance?.material : undefined} onpaste={open} onclose={close} />
{:else if dialog === 'stops'}
  <StopListDialog bind:words={typing.fields.skip} onclose={close} />
{:else if dialog === 'studies'}
  <Dialog title={m.studiesTitle} onclose={close}>
    <div class="stack">
      <p class="soft">{m.studiesHint}</p>
      <NamedValues
        store={studies}
        value={concordance && route.address}
        name={concordance?.material.title}
        onchoose={({ value }) => open(value)}
        onsaved={close}
      />
    </div>
  </Dialog>
{/if}

<style>
  .main {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px 14px;
  }
  .main > :global(:is(.field, h2)) {
    flex: 1 1 10rem;
    min-width: 0;
  }
  .beside-fields {
    align-self: end;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr));
    gap: 8px 14px;
  }
  .flags {
    gap: 0 22px;
    margin-block-start: 8px;
  }
</style>
