<script lang="ts">
  import BookX from '@lucide/svelte/icons/book-x';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import { untrack } from 'svelte';
  import type { Row } from '#core/references/align.ts';
  import type { Verse } from '#core/references/osis.ts';
  import { makeAddress, readerAddress, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { readParallel, type ParallelChapter } from '#services/passages.ts';
  import {
    adjacentChapter,
    bookName,
    compareVerses,
    convertVerse,
    findBook,
    formatPoint,
    toOsis,
  } from '#services/references.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { uiMessages } from '#ui/messages.ts';
  import Popover from '#ui/Popover.svelte';
  import { readerMessages as m } from './messages.ts';
  import ParallelRows from './ParallelRows.svelte';
  import { findPlace, lastPlace, preferredTexts, type Place } from './place.ts';
  import PlacePicker from './PlacePicker.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const reading = new Job<Place & { chapter: ParallelChapter }>();
  const view = $derived(reading.value);
  const textIds = $derived(route.params.get('texts')?.split(',').filter(Boolean) ?? []);
  let isPicking = $state(false);
  let scroller: HTMLElement;
  let staysPut = false;

  $effect(() => {
    const [ref, texts] = [route.path, textIds];
    untrack(() => {
      if (!ref || !texts.length) {
        return navigator.replace(
          readerAddress(ref || lastPlace.value, texts.length ? texts : preferredTexts.value),
        );
      }
      void reading.run(async () => {
        const place = findPlace(ref, texts);
        const chapter = await readParallel(place.shown, place.range.first);
        [lastPlace.value, preferredTexts.value] = [ref, texts];
        return { ...place, chapter };
      });
    });
  });

  $effect(() => {
    if (!view || staysPut) return void (staysPut = false);
    const chosen = scroller.querySelector('.chosen');
    if (chosen) chosen.scrollIntoView({ block: 'start' });
    else scroller.scrollTo(0, 0);
  });

  /** A row's verse in the first text. */
  function verseOf({ cells: [cell] }: Row): Verse | undefined {
    return cell.kind === 'verses' ? view?.chapter.columns[0].book.address(cell.pieces[0].unit) : undefined;
  }

  function isChosen(row: Row): boolean {
    const cell = row.cells[0];
    if (!view?.hasVerses || cell.kind !== 'verses') return false;
    const { text, book } = view.chapter.columns[0];
    const { first, last } = view.range;
    const verses = cell.pieces.map(({ unit }) => book.address(unit));
    return verses.some(
      (verse) => compareVerses(text, first, verse) <= 0 && compareVerses(text, verse, last) <= 0,
    );
  }

  function choose(row: Row): void {
    const verse = verseOf(row);
    if (!verse || !getSelection()?.isCollapsed) return;
    staysPut = true;
    navigator.replace(readerAddress(toOsis(verse), textIds));
  }

  const neighbour = (step: 1 | -1): string | undefined => {
    const chapter = view && adjacentChapter(view.shown[0], view.chapter, step);
    return chapter && toOsis(chapter);
  };

  function goTo(ref: string | undefined): void {
    isPicking = false;
    if (ref) navigator.go(readerAddress(ref, textIds));
  }

  /** Keeps the place, which the new first text may number otherwise. */
  function toggleText(id: string): void {
    const ids = textIds.includes(id) ? textIds.filter((other) => other !== id) : [...textIds, id];
    const lead = ids
      .map((other) => library.text(other))
      .find((text) => view && findBook(text, view.chapter.book));
    const moved =
      view && lead && convertVerse(view.range.first, view.shown[0].versification, lead.versification).at(0);
    const ref = moved ? toOsis(view?.hasVerses ? moved : { ...moved, verse: undefined }) : route.path;
    navigator.replace(readerAddress(ref, ids));
  }

  const matrixAddress = $derived.by(() => {
    if (!view) return undefined;
    const [lead] = view.shown;
    const text = view.shown.find(({ direction }) => direction === 'rtl') ?? lead;
    const verse = convertVerse(view.range.first, lead.versification, text.versification).at(0);
    return makeAddress('matrix', { text: text.id, ref: verse && toOsis(verse) });
  });

  offerCommands(() => [
    { id: 'reader.previous', label: m.previous, key: 'ArrowLeft', run: () => goTo(neighbour(-1)) },
    { id: 'reader.next', label: m.next, key: 'ArrowRight', run: () => goTo(neighbour(1)) },
  ]);
</script>

<div class="reader">
  <div class="bar">
    <IconButton
      icon={ChevronLeft}
      label={m.previous}
      disabled={!neighbour(-1)}
      onclick={() => goTo(neighbour(-1))}
    />
    <h1>
      <button class="button quiet" title={m.choosePlace} onclick={() => (isPicking = true)}>
        {view ? formatPoint(view.chapter) : m.read}<ChevronDown size={16} />
      </button>
    </h1>
    <IconButton
      icon={ChevronRight}
      label={m.next}
      disabled={!neighbour(1)}
      onclick={() => goTo(neighbour(1))}
    />
    <span class="space"></span>
    <Popover label={m.chooseTexts}>
      {#snippet trigger()}<Columns2 size={19} />{/snippet}
      {#each library.texts as { id, title } (id)}
        <label class="check choice">
          <input
            type="checkbox"
            checked={textIds.includes(id)}
            disabled={textIds.join() === id}
            onchange={() => toggleText(id)}
          />
          {title}
        </label>
      {/each}
    </Popover>
    {#if matrixAddress}
      <a class="button quiet icon" href={matrixAddress} aria-label={m.toMatrix} title={m.toMatrix}>
        <Grid3x3 size={19} />
      </a>
    {/if}
  </div>

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" bind:this={scroller} tabindex="0" role="region" aria-label={m.read}>
    {#if view}
      {#if view.absent.length}
        <p class="absent soft small">
          {m.lacksBook(view.absent.map((text) => text.abbreviation).join(', '), bookName(view.chapter.book))}
        </p>
      {/if}
      <ParallelRows chapter={view.chapter} {isChosen} onchoose={choose} />
      {#if neighbour(1)}
        <p class="onward">
          <button class="button" onclick={() => goTo(neighbour(1))}>
            {m.next}<ChevronRight size={16} />
          </button>
        </p>
      {/if}
    {:else if reading.error}
      <EmptyState icon={BookX} title={m.cannotOpen}>
        <p role="alert">{reading.error}</p>
        <div class="cluster">
          <button class="button" onclick={() => reading.retry()}>{uiMessages.tryAgain}</button>
          <a class="button" href={readerAddress('Gen.1', ['kjv', 'wlc'])}>{m.toStart}</a>
        </div>
      </EmptyState>
    {/if}
  </div>
</div>

{#if isPicking}
  <PlacePicker
    texts={[...(view?.shown ?? []), ...library.texts]}
    current={view?.chapter.book ?? ''}
    onpick={goTo}
    onclose={() => (isPicking = false)}
  />
{/if}

<style>
  .reader {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    display: flex;
    align-items: center;
    padding: 6px calc(var(--gutter) - 8px);
  }
  h1 .button {
    padding-inline: 8px;
    font-size: 1.45rem;
    font-weight: 400;
  }
  .space {
    flex: 1;
  }
  .choice {
    padding-inline: 10px;
  }
  .scroller {
    flex: 1;
    overflow-y: auto;
    padding: 0 calc(var(--gutter) - 6px) 48px;
    outline-offset: -2px;
  }
  .absent,
  .onward {
    margin: 20px;
    text-align: center;
  }
</style>
