<script lang="ts">
  import { ENCODINGS, type Corrections, type Reading, type TextParcel } from '#services/importing/index.ts';
  import { library } from '#services/library.svelte.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { holdingMessages as words, languageOptions, schemeOptions } from '#ui/holdings.ts';
  import BookChoices from './BookChoices.svelte';
  import type { Draft, Relabelling } from './draft.svelte.ts';
  import { importMessages as m } from './messages.ts';

  interface Props {
    parcel: TextParcel;
    reading: Reading;
    draft: Draft;
    oncorrect: (change: Corrections) => void;
  }

  const { parcel, reading, draft, oncorrect }: Props = $props();
  const { info, count, mentions } = $derived(parcel);
  const labels = $derived(draft.labels[reading.name] ?? {});
  const corrections = $derived(draft.corrections[reading.name] ?? {});
  const abbreviation = $derived(labels.abbreviation ?? info.abbreviation);
  const documents = $derived(library.texts.filter(({ kind }) => kind === 'document'));
  const facts = $derived([
    words[info.kind],
    (info.kind === 'bible' || info.kind === 'commentary') && m.books(info.books.length),
    (info.kind === 'bible' ? m.verses : info.kind === 'dictionary' ? m.entries : m.paragraphs)(count),
    info.kind === 'bible' && info.hasStrongs && m.strongs,
    mentions.length && m.references(mentions.length),
  ]);

  const relabel = (change: Relabelling): void => draft.relabel(reading.name, change);

  function setOriginal(translationOf: string): void {
    const original = library.find(translationOf);
    relabel({ translationOf });
    oncorrect({
      isNumbered: original?.isNumbered,
      chapterEnds: original?.isNumbered ? original.books[0].chapters : undefined,
    });
  }
</script>

<h2>{facts.filter(Boolean).join(' · ')}</h2>
{#if parcel.sample.length}
  <blockquote class="scripture" lang={info.language} dir={info.direction}>
    {parcel.sample.join(' ')}
  </blockquote>
{/if}
<div class="fields">
  <TextField
    label={words.title}
    dir="auto"
    bind:value={() => labels.title ?? info.title, (title) => relabel({ title })}
  />
  <TextField
    label={words.abbreviation}
    maxlength={16}
    hint={info.kind === 'document' ? words.citedAs(abbreviation) : undefined}
    bind:value={() => abbreviation, (value) => relabel({ abbreviation: value })}
  />
  <SelectField
    label={words.language}
    options={languageOptions(info.language)}
    bind:value={() => corrections.language ?? info.language, (language) => oncorrect({ language })}
  />
  {#if info.kind === 'bible' || info.kind === 'commentary'}
    <SelectField
      label={words.numbering}
      options={schemeOptions(info.versification)}
      bind:value={
        () => labels.versification ?? info.versification, (versification) => relabel({ versification })
      }
    />
  {/if}
  {#if reading.encoding}
    <SelectField
      label={m.encoding}
      options={[...new Set([...ENCODINGS, reading.encoding])].map((value) => ({ value, label: value }))}
      bind:value={() => reading.encoding ?? '', (encoding) => oncorrect({ encoding })}
    />
  {/if}
</div>
{#if info.kind === 'bible'}
  <BookChoices
    books={info.books}
    unknown={parcel.unknownBooks ?? []}
    choices={corrections.books ?? {}}
    onchange={(books) => oncorrect({ books })}
  />
{:else if info.kind === 'document'}
  <details class="fold">
    <summary>{m.options}</summary>
    <div class="stack">
      <Check
        label={m.isNumbered}
        bind:checked={
          () => corrections.isNumbered ?? info.isNumbered ?? false, (isNumbered) => oncorrect({ isNumbered })
        }
      />
      {#if reading.format === 'Text'}
        <Check
          label={m.tidyFile}
          bind:checked={() => corrections.tidy ?? false, (tidy) => oncorrect({ tidy })}
        />
      {/if}
      <SelectField
        label={m.citesBy}
        options={schemeOptions('kjv')}
        bind:value={() => corrections.versification ?? 'kjv', (versification) => oncorrect({ versification })}
      />
      {#if documents.length}
        <SelectField
          label={m.translationOf}
          options={[
            { value: '', label: m.noOther },
            ...documents.map(({ id, title }) => ({ value: id, label: title })),
          ]}
          bind:value={() => labels.translationOf ?? '', setOriginal}
        />
      {/if}
    </div>
  </details>
{/if}

<style>
  blockquote {
    margin: 0;
    padding-inline-start: 14px;
    border-inline-start: 3px solid var(--line);
    overflow-wrap: anywhere;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
    align-items: start;
    gap: 14px;
  }
</style>
