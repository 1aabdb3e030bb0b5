<!-- @component Builds a query from plain fields. -->
<script lang="ts">
  import type { QueryFields } from '#core/search/compose.ts';
  import { checkQuery, composeQuery } from '#services/search/search.ts';
  import Dialog from '#ui/Dialog.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import {
    builderMessages as m,
    conjugationNames,
    partNames,
    searchMessages,
    stemNames,
  } from './messages.ts';

  interface Props {
    fields: QueryFields;
    onbuild: (query: string) => void;
    onclose: () => void;
  }

  let { fields = $bindable(), onbuild, onclose }: Props = $props();
  const PLAIN = ['all', 'phrase', 'any', 'none', 'begins', 'ends', 'literal', 'regex'] as const;
  const RELATIONS = ['near', 'apart', 'stretch'] as const;
  const query = $derived(composeQuery(fields));
  const fault = $derived(query ? checkQuery(query) : undefined);
  const [part, stem, conjugation] = $derived.by(() => {
    const [first, second = '', third = ''] = fields.morph;
    return first === 'V' ? [first, second.replace('?', ''), third] : [fields.morph, '', ''];
  });

  const optionsOf = (names: Record<string, string>): { value: string; label: string }[] => [
    { value: '', label: m.anything },
    ...Object.entries(names).map(([value, label]) => ({ value, label })),
  ];

  function setVerb(stem: string, conjugation: string): void {
    fields.morph = `V${stem || (conjugation && '?')}${conjugation}`;
  }
</script>

<Dialog title={searchMessages.build} wide {onclose}>
  <form
    class="stack"
    onsubmit={(event) => {
      event.preventDefault();
      onbuild(query);
    }}
  >
    <div class="fields">
      {#each PLAIN as name (name)}<TextField
          label={m[name]}
          dir="auto"
          autocapitalize="off"
          bind:value={fields[name]}
        />{/each}
    </div>
    <h3>{m.pair}</h3>
    <div class="fields">
      <TextField label={m.first} dir="auto" bind:value={fields.first} />
      <SelectField
        label={m.relation}
        bind:value={fields.relation}
        options={RELATIONS.map((value) => ({ value, label: m[value] }))}
      />
      <TextField label={m.second} dir="auto" bind:value={fields.second} />
      <TextField label={m.distance} inputmode="numeric" bind:value={fields.distance} />
    </div>
    <h3>{m.grammar}</h3>
    <div class="fields">
      <TextField label={m.lemma} dir="auto" bind:value={fields.lemma} />
      <SelectField
        label={m.part}
        options={optionsOf(partNames)}
        bind:value={() => part, (code) => (fields.morph = code)}
      />
      <SelectField
        label={m.stem}
        options={optionsOf(stemNames)}
        bind:value={() => stem, (code) => setVerb(code, conjugation)}
      />
      <SelectField
        label={m.conjugation}
        options={optionsOf(conjugationNames)}
        bind:value={() => conjugation, (code) => setVerb(stem, code)}
      />
      <TextField label={m.code} autocapitalize="off" bind:value={fields.morph} />
    </div>
    <div class="cluster sticks">
      <button class="button primary" disabled={!query || !!fault}>{m.search}</button>
      <output aria-label={m.result}><code dir="auto">{query}</code></output>
      {#if fault}<p class="error small" role="alert">{fault.message}</p>{/if}
    </div>
  </form>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 12rem), 1fr));
    align-items: end;
    gap: 10px 14px;
  }
  .cluster {
    inset-block-end: -16px;
    padding: 8px;
    border-radius: var(--radius);
    background: var(--chrome);
  }
  output {
    overflow-wrap: anywhere;
  }
</style>
