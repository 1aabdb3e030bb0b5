<!-- @component The scrolling text, and what tapping, pointing and selecting in it do. -->
<script lang="ts">
  import type { Verse } from '#core/references/osis.ts';
  import { currentDisplay, scriptOfText } from '#services/display.ts';
  import type { ReaderSelection, WordInPlace } from '#services/reader-extensions.ts';
  import { compareVerses, parseVerse, toOsis } from '#services/references.ts';
  import { rowFor, verseOfRow, type Block } from './blocks.ts';
  import { paintMarks, selectedWords, wordAt } from './pointing.ts';
  import { useReading, type Spot } from './reading.svelte.ts';
  import Scroller from './Scroller.svelte';

  /** Called when the user has moved the current verse. */
  const { onmove }: { onmove: () => void } = $props();
  const HOVER_MS = 450;
  const reading = useReading();
  let scroller: Scroller;
  let selection = $state.raw<ReaderSelection>();
  let hovered = $state.raw<{ place: WordInPlace; box: DOMRect }>();
  let hoverTimer: ReturnType<typeof setTimeout>;
  const hasSeveral = $derived(reading.chosen && toOsis(reading.chosen.first) !== toOsis(reading.chosen.last));

  function paint(): void {
    if (scroller?.element()) paintMarks(scroller.element(), reading);
  }
  $effect(paint);
  $effect(() => () => clearTimeout(hoverTimer));

  /** Goes to a verse of a chapter. `share` is how far down the window it stands; without one, the chapter opens. */
  export function show(blocks: Block[], verse: Verse, share?: number): void {
    const { block, row } = rowFor(blocks, verse);
    reading.spot = { lead: block.columns[0].text, verse: (row && verseOfRow(block, row)) ?? verse };
    const opensChapter =
      share === undefined || !row || blocks[0].rows.find((first) => verseOfRow(blocks[0], first)) === row;
    if (opensChapter) scroller.show(blocks[0], `[data-chapter="${block.book}.${block.chapter}"]`, 0);
    else scroller.show(block, `[data-kjv="${toOsis(row.kjv)}"]`, share);
  }

  export function takeFocus(): void {
    scroller.element().focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  export function stepVerse(step: 1 | -1): void {
    const verses = [...scroller.element().querySelectorAll<HTMLElement>('[data-at]')];
    const isCurrent = (verse: HTMLElement): boolean => verse.classList.contains('current');
    const next = verses[(step > 0 ? verses.findLastIndex(isCurrent) : verses.findIndex(isCurrent)) + step];
    if (!next) return;
    next.scrollIntoView({ block: 'nearest' });
    choose(next, false);
  }

  /** Opens the card of the current verse's first word, in a tagged or original text if one is shown. */
  export function studyWords(): void {
    const texts = [...scroller.element().querySelectorAll('.current .verse, .verse.current')];
    const words = texts.flatMap(
      (verse) => wordAt(verse.querySelector('[data-w]') ?? verse, scroller.blockOf) ?? [],
    );
    reading.word = words.find(isOriginal) ?? words.at(0);
    reading.tab = 'word';
  }

  const isOriginal = ({ word, text }: WordInPlace): boolean =>
    Boolean(word.lemma) || scriptOfText(text.language) !== 'latin';

  function spotOf(element: HTMLElement): Spot | undefined {
    const lead = scroller.blockOf(element)?.columns[0].text;
    return lead && { lead, verse: parseVerse(element.dataset.at ?? '') };
  }

  function choose(element: HTMLElement, isExtending: boolean): void {
    const spot = spotOf(element);
    if (!spot) return;
    if (!isExtending) reading.spot = spot;
    const [first, last] = [(reading.spot ?? spot).verse, spot.verse].sort((a, b) =>
      compareVerses(spot.lead, a, b),
    );
    reading.chosen = { first, last };
    scroller.pin(element);
    onmove();
  }

  function onscroll(top: HTMLElement): void {
    onpointerleave();
    const kept = [...scroller.element().querySelectorAll('.chosen')];
    const spot = spotOf(top);
    if (kept.some(scroller.isInView) || !spot || (!reading.chosen && top.classList.contains('current')))
      return;
    [reading.spot, reading.chosen] = [spot, undefined];
    onmove();
  }

  function onclick({ target, shiftKey }: MouseEvent): void {
    if (!(target instanceof Element) || target.closest('a') || !scroller.element().contains(target)) return;
    const isNumber = Boolean(target.closest('.number'));
    if (isNumber) getSelection()?.removeAllRanges();
    else if (!getSelection()?.isCollapsed) return;
    onpointerleave();
    const verse = target.closest<HTMLElement>('[data-at]');
    if (verse) choose(verse, shiftKey);
    const place = wordAt(target, scroller.blockOf);
    if (place) reading.word = place;
    if (place && (isOriginal(place) || (!reading.tab && place.text.kind === 'bible'))) reading.tab = 'word';
    else if (isNumber && !shiftKey && (reading.tab ?? 'word') === 'word') reading.tab = 'references';
  }

  function onpointerleave(): void {
    clearTimeout(hoverTimer);
    hovered = undefined;
  }

  function onpointerover({ target, pointerType, buttons }: PointerEvent): void {
    onpointerleave();
    const element = target instanceof Element && target.closest('[data-w]:not(.studied)');
    if (!element || pointerType !== 'mouse' || buttons || !currentDisplay().hover) return;
    hoverTimer = setTimeout(() => {
      const place = wordAt(element, scroller.blockOf);
      if (place && isOriginal(place)) hovered = { place, box: element.getBoundingClientRect() };
    }, HOVER_MS);
  }
</script>

<svelte:document
  onselectionchange={() =>
    (selection = scroller ? selectedWords(scroller.element(), scroller.blockOf) : undefined)}
/>

<!-- Keys reach all of this through the reader's commands. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<div class="view" {onclick} {onpointerover} {onpointerleave}>
  <Scroller bind:this={scroller} onmove={onscroll} ondraw={paint} />
  {#if selection || (hasSeveral && !reading.tab)}
    {#await import('./study/SelectionTools.svelte') then { default: SelectionTools }}
      <div class="selection" onmousedown={(event) => event.preventDefault()}>
        <SelectionTools words={selection} />
      </div>
    {/await}
  {/if}
</div>
{#if hovered}
  {#await import('./study/HoverCard.svelte') then { default: HoverCard }}
    {#if hovered}<HoverCard {...hovered} />{/if}
  {/await}
{/if}

<style>
  .view {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .selection {
    padding: 6px 14px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
  }
</style>
