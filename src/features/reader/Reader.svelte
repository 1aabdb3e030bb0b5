<script lang="ts">
  import BookX from '@lucide/svelte/icons/book-x';
  import { untrack } from 'svelte';
  import type { Verse } from '#core/references/osis.ts';
  import { readerAddress, type Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { focus, usePane } from '#services/focus.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { followsBible, formatPoint, placeLabel, rangeToOsis, toOsis } from '#services/references.ts';
  import { useScreenHost } from '#services/screens.ts';
  import { numbersOf } from '#services/typesetting.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { blocksOf } from './blocks.ts';
  import { loadExtensions } from './extensions.svelte.ts';
  import { readerMessages as m } from './messages.ts';
  import { completeAddress, findPlace, recordVisit, remember, textsOf, type Place } from './place.ts';
  import ReaderBar from './ReaderBar.svelte';
  import { provideReading, Reading } from './reading.svelte.ts';
  import TextView from './TextView.svelte';

  const { route }: { route: Route } = $props();
  const SETTLE_MS = 250;
  const navigator = useNavigator();
  const pane = usePane();
  const reading = provideReading(new Reading());
  const opening = new Job<void>();
  let view: TextView;
  let lacking = $state('');
  /** The address that this reader wrote itself, which needs no opening. */
  let ownAddress: string | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let followed = focus.verse;
  /** A verse that another pane went to before this one had opened. */
  let missed: Verse | undefined;

  loadExtensions(reading, useScreenHost().screens);

  async function display(place: Place, ids: string[], share: number, signal?: AbortSignal): Promise<void> {
    const blocks = await blocksOf(place, place.range.first);
    signal?.throwIfAborted();
    [reading.ids, lacking] = [ids, ''];
    reading.chosen = place.hasVerses ? place.range : undefined;
    view.show(blocks, place.range.first, place.hasVerses ? share : undefined);
  }

  function open({ path, params, address }: Route): void {
    const ids = textsOf(route);
    if (!path || !ids.length) return navigator.replace(completeAddress(route));
    void opening.run(async ({ signal }) => {
      const place = findPlace(path, ids, params.get('numbering'));
      const [[lead], { first }] = [place.shown, place.range];
      const spans = Array.from((params.get('hl') ?? '').matchAll(/(\d+)-(\d+)/g), ([, from, to]) => ({
        from: Number(from),
        to: Number(to),
      }));
      reading.hits = spans.length ? { text: lead.id, verse: first, spans } : undefined;
      await display(place, ids, 0.15, signal);
      const chapter = { book: first.book, chapter: first.chapter };
      recordVisit(
        placeLabel(lead, place.hasVerses ? place.range : { first: chapter, last: chapter }),
        address,
      );
      remember(lead, place.hasVerses ? rangeToOsis(place.range) : toOsis(chapter), ids);
      const due = missed;
      missed = undefined;
      if (!pane.isActive) return due && follow(due);
      announce();
      if (document.activeElement?.matches('body, main, h1')) view.takeFocus();
    });
  }

  function announce(): void {
    if (pane.isLinked && reading.kjv) focus.goTo(reading.kjv, reading);
  }

  /** Browsers limit how often an address may change, so it waits for the scrolling to settle. */
  function writeAddress(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const { spot, range, ids } = reading;
      if (!spot || !range) return;
      navigator.replace((ownAddress = reading.address));
      if (pane.isActive) remember(spot.lead, rangeToOsis(range), ids);
    }, SETTLE_MS);
  }

  function placeOf(verse: Verse): Place | undefined {
    try {
      return findPlace(toOsis(verse), reading.ids, 'kjv');
    } catch {
      // A commentary may skip whole chapters, which is no error when it only follows.
      return undefined;
    }
  }

  function follow(verse: Verse): void {
    const { spot, ids } = reading;
    if (!spot) missed = verse;
    if (!spot || !followsBible(spot.lead)) return;
    const place = placeOf(verse);
    if (!place || place.absent.length === ids.length)
      lacking = m.lacksPlace(spot.lead.abbreviation, formatPoint(verse));
    else void opening.run(({ signal }) => display(place, ids, 0.02, signal).then(writeAddress));
  }

  $effect(() => {
    const { address } = route;
    untrack(() => {
      if (address === ownAddress) return;
      ownAddress = undefined;
      clearTimeout(timer);
      open(route);
    });
  });
  $effect(() => () => clearTimeout(timer));

  $effect(() => {
    const { verse } = focus;
    if (verse && verse !== followed && pane.isLinked && focus.source !== reading)
      untrack(() => follow(verse));
    followed = verse;
  });

  $effect(() => {
    const place = reading.word;
    if (place && untrack(() => pane.isLinked))
      focus.word = {
        text: place.word.text,
        language: place.text.language,
        numbers: numbersOf(place.word.lemma),
      };
  });

  offerCommands(() =>
    pane.isActive
      ? [
          { id: 'reader.nextVerse', label: m.nextVerse, key: 'j', run: () => view.stepVerse(1) },
          { id: 'reader.previousVerse', label: m.previousVerse, key: 'k', run: () => view.stepVerse(-1) },
          { id: 'reader.words', label: m.studyWords, key: 'w', run: () => view.studyWords() },
        ]
      : [],
  );
</script>

<div class="reader">
  <ReaderBar />
  {#if lacking}<p class="lacking soft small" role="status">{lacking}</p>{/if}
  {#if opening.error}
    <EmptyState icon={BookX} title={m.cannotOpen}>
      <p role="alert">{opening.error}</p>
      <div class="cluster">
        <button class="button" onclick={() => opening.retry()}>{uiMessages.tryAgain}</button>
        <a class="button" href={readerAddress('Gen.1', ['kjv', 'wlc'])}>{m.toStart}</a>
      </div>
    </EmptyState>
  {/if}
  <div class="body" hidden={Boolean(opening.error)}>
    <TextView bind:this={view} onmove={() => (announce(), writeAddress())} />
    {#if reading.tab}
      {#await import('./study/StudyPanel.svelte') then { default: StudyPanel }}
        <StudyPanel
          onwords={() => view.studyWords()}
          onclose={() => ((reading.tab = undefined), view.takeFocus())}
        />
      {/await}
    {/if}
  </div>
</div>

{#if reading.dialog}
  {#await import('./menus/Dialogs.svelte') then { default: Dialogs }}<Dialogs />{/await}
{/if}

<style>
  .reader {
    display: flex;
    flex-direction: column;
    height: 100%;
    container: reader / size;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .lacking {
    padding: 6px var(--gutter);
    background: var(--chrome);
  }
  @container reader (width < 50rem) and ((width < 34rem) or (aspect-ratio < 1.6)) {
    .body {
      flex-direction: column;
    }
  }
</style>
