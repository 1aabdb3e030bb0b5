<!-- @component The totals of the selected words, or else of the chosen verses, and what can be done with them. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { VerseRange } from '#core/references/osis.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { makeAddress } from '#services/addresses.ts';
  import { totalsOf } from '#services/gematria.ts';
  import { library } from '#services/library.svelte.ts';
  import { unitsOfRange } from '#services/passages.ts';
  import type { ReaderAction, ReaderSelection } from '#services/reader-extensions.ts';
  import { booksOfRange, placeLabel, rangeToOsis, resolveReference } from '#services/references.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { copyText } from '#ui/output.ts';
  import Popover from '#ui/Popover.svelte';
  import Totals from '#ui/Totals.svelte';
  import { collect } from '../export/tray.ts';
  import { latest } from '../latest.svelte.ts';
  import { useReading } from '../reading.svelte.ts';
  import { studyMessages as m } from './messages.ts';

  const { words }: { words?: ReaderSelection } = $props();
  /** Beyond this many units, totals belong to the numbers screen, which has a worker. */
  const MOST_TOTALLED = 400;
  const LONGEST_QUERY = 2000;
  const reading = useReading();

  async function wholeVerses(text: TextInfo, range: VerseRange): Promise<ReaderSelection> {
    const books = await Promise.all(booksOfRange(text, range).map(({ id }) => library.book(text, id)));
    const parts = books.flatMap((book) =>
      unitsOfRange(book, range).map((unit) => ({
        address: book.address(unit),
        unit,
        from: 0,
        to: book.text(unit).length,
        text: book.text(unit),
      })),
    );
    return { text, range, parts };
  }

  const verses = latest(
    () => ({ lead: reading.spot?.lead, range: reading.range }),
    async ({ lead, range }) => lead && range && wholeVerses(lead, range),
  );
  const selection = $derived(words ?? verses.value);

  async function addVerse({ text, range, parts }: ReaderSelection): Promise<void> {
    const book = await library.book(text, range.last.book);
    const next = (parts.at(-1)?.unit ?? book.unitCount) + 1;
    if (next < book.unitCount) reading.chosen = { ...range, last: book.address(next) };
  }

  function actionsFor(chosen: ReaderSelection): ReaderAction[] {
    const { text, range, parts } = chosen;
    const label = placeLabel(text, range);
    const plain = parts.map((part) => part.text).join(' ');
    const { last } = resolveReference(text, {
      first: { book: text.books[0].id },
      last: { book: text.books[text.books.length - 1].id },
    });
    const search = (within: VerseRange): string =>
      makeAddress('search', { text: text.id, range: rangeToOsis(within) });
    const keep = (): void => {
      collect({ text: text.id, ref: rangeToOsis(range), words: words && plain });
      notices.show({
        text: m.collected(label),
        action: { label: m.openTray, run: () => (reading.dialog = 'tray') },
      });
    };
    return [
      { label: m.copy, run: () => copyText(`${plain}\n${label} (${text.abbreviation})`) },
      { label: m.collect, run: keep },
      ...reading.extensions.flatMap(({ actions }) => actions?.(chosen) ?? []),
      { label: m.searchIn, address: search(range) },
      { label: m.searchFrom, address: search({ first: range.first, last }) },
      ...(plain.length <= LONGEST_QUERY
        ? [{ label: m.numbers, address: makeAddress('numbers', { q: plain }) }]
        : []),
      ...(words
        ? []
        : [
            { label: m.addVerse, run: () => addVerse(chosen) },
            { label: m.export, run: () => ((reading.chosen = range), (reading.dialog = 'export')) },
          ]),
    ];
  }
</script>

{#snippet control({ label, address, run }: ReaderAction, kind: string)}
  {#if address}<a class={kind} href={address}>{label}</a>{:else}<button
      class={kind}
      onclick={() => run && attempt(run)}
    >
      {label}
    </button>{/if}
{/snippet}

{#if selection}
  {@const actions = actionsFor(selection)}
  {@const { parts, text } = selection}
  <div class="tools">
    {#if parts.length <= MOST_TOTALLED}
      {@const chapters = new Set(parts.map(({ address }) => `${address.book}.${address.chapter}`)).size}
      <Totals
        totals={{
          ...totalsOf(
            parts.map((part) => part.text),
            text.language,
          ),
          chapters: chapters > 1 ? chapters : undefined,
        }}
      />
    {/if}
    <div class="cluster">
      {#each actions.slice(0, 2) as action, at (at)}{@render control(action, 'button')}{/each}
      <Popover label={m.more} class="icon">
        {#snippet trigger()}<Ellipsis size={19} />{/snippet}
        {#each actions.slice(2) as action, at (at)}{@render control(action, 'menu-item')}{/each}
      </Popover>
    </div>
  </div>
{/if}

<style>
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 6px 16px;
  }
</style>
