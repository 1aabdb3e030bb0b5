<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Share from '@lucide/svelte/icons/share';
  import type { VerseRange } from '#core/references/osis.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { changeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import {
    convertRange,
    formatPoint,
    formatReference,
    parseVerse,
    rangeToOsis,
    readRange,
    readReference,
  } from '#services/references.ts';
  import { pericopeAt, pericopes, pericopeTitles } from '#services/synopsis.ts';
  import { readRanges } from '#services/typed-references.ts';
  import Check from '#ui/fields/Check.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import { latest } from '../latest.svelte.ts';
  import { readerMessages } from '../messages.ts';
  import { bibleWith, preferredTexts } from '../place.ts';
  import { synopsisMessages as m } from './messages.ts';
  import Passage from './Passage.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const textId = $derived(route.params.get('text') ?? preferredTexts()[0]);
  const at = $derived(route.params.get('at'));
  const refs = $derived(route.params.get('refs') ?? '');
  const isList = $derived(route.params.get('layout') === 'list');
  const pericope = $derived(
    at ? pericopeAt(parseVerse(at)) : pericopes.find(({ id }) => id === route.params.get('pericope')),
  );
  const index = $derived(pericope ? pericopes.indexOf(pericope) : -1);
  const textFor = (book: string): TextInfo => bibleWith([textId], book) ?? library.text(textId);

  const job = latest(
    () => ({ pericope, refs, textId }),
    async ({ pericope, refs }): Promise<{ text: TextInfo; range: VerseRange }[]> =>
      pericope?.passages.map((range) => {
        const text = textFor(range.first.book);
        return { text, range: convertRange(range, 'kjv', text) ?? range };
      }) ??
      refs
        .split(',')
        .filter(Boolean)
        .map((ref) => {
          const text = textFor(readReference(ref).first.book);
          return { text, range: readRange(text, ref) };
        }),
  );
  const passages = $derived(job.value ?? []);
  let typed = $derived(passages.map(({ range }) => formatReference(range)).join('; '));
  let error = $state<string>();
  let isExporting = $state(false);

  const addressOf = (params: AddressParams): string =>
    changeAddress(route, { at: undefined, refs: undefined, pericope: undefined, ...params });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      navigator.go(
        addressOf({ refs: (await readRanges(library.text(textId), typed)).map(rangeToOsis).join() }),
      );
      error = undefined;
    } catch (problem) {
      error = messageOf(problem);
    }
  }
  const step = (by: number): void => navigator.go(addressOf({ pericope: pericopes[index + by].id }));
</script>

<div class="page">
  <div class="stack whole">
    <form onsubmit={submit}>
      <div class="grows">
        <TextField label={m.passages} placeholder={m.example} error={error ?? job.error} bind:value={typed} />
      </div>
      <TextSelect
        texts={library.texts.filter(({ kind }) => kind === 'bible')}
        bind:value={() => textId, (text) => navigator.replace(changeAddress(route, { text }))}
      />
      <button class="button primary">{m.show}</button>
    </form>
    {#if passages.length}
      <div class="cluster">
        <h1 class="grows">{pericope ? pericopeTitles[pericope.id] : readerMessages.synopsis}</h1>
        {#if pericope}
          <IconButton icon={ChevronLeft} label={m.previous} disabled={!index} onclick={() => step(-1)} />
          <IconButton
            icon={ChevronRight}
            label={m.next}
            disabled={index === pericopes.length - 1}
            onclick={() => step(1)}
          />
        {/if}
        <Check
          label={m.asList}
          bind:checked={
            () => isList, (isOn) => navigator.replace(changeAddress(route, { layout: isOn && 'list' }))
          }
        />
        <IconButton icon={Share} label={readerMessages.export} onclick={() => (isExporting = true)} />
      </div>
      <div class="passages" class:list={isList}>
        {#each passages as passage, place (place)}<Passage {...passage} />{/each}
      </div>
      <p><a class="button quiet" href={addressOf({})}>{m.allParallels}</a></p>
    {:else}
      {#if at && !pericope}<p role="status">{m.none(formatPoint(parseVerse(at)))}</p>{/if}
      <h1>{m.gospels}</h1>
      <div class="table">
        {#each pericopes as { id, passages: ranges } (id)}
          <a class="menu-item" href={addressOf({ pericope: id })}>
            {pericopeTitles[id]}<span class="soft small">{ranges.map(formatReference).join(' · ')}</span>
          </a>
        {/each}
      </div>
    {/if}
  </div>
</div>

{#if isExporting}
  {#await import('../export/ExportDialog.svelte') then { default: ExportDialog }}
    <ExportDialog
      text={passages[0].text}
      references={passages.map(({ range }) => range)}
      onclose={() => (isExporting = false)}
    />
  {/await}
{/if}

<style>
  .page > .whole {
    max-width: 110rem;
  }
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px;
  }
  .grows {
    flex: 1 1 16rem;
  }
  .passages,
  .table {
    display: grid;
    gap: 20px 12px;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 10.5rem), 1fr));
    margin-inline: -10px;
  }
  .list {
    grid-template-columns: minmax(0, 42rem);
  }
  .table {
    row-gap: 4px;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 24rem), 1fr));
  }
  .menu-item {
    flex-direction: column;
    align-items: start;
    gap: 0;
  }
</style>
