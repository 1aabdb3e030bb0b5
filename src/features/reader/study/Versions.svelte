<!-- @component The current verse in every Bible of the library that has its book. -->
<script lang="ts">
  import { readerAddress } from '#services/addresses.ts';
  import { currentDisplay, shape } from '#services/display.ts';
  import { library } from '#services/library.svelte.ts';
  import { readCounterpart } from '#services/passages.ts';
  import { findBook, formatReference, rangeToOsis, verseRange } from '#services/references.ts';
  import { latest } from '../latest.svelte.ts';
  import { useReading } from '../reading.svelte.ts';
  import { studyMessages as m } from './messages.ts';
  import Quotation from './Quotation.svelte';

  const reading = useReading();
  const versions = latest(
    () => reading.spot,
    async (spot) => {
      if (!spot) return [];
      const bibles = library.texts.filter((text) => text.kind === 'bible' && findBook(text, spot.verse.book));
      return Promise.all(
        bibles.map(async (text) => ({
          text,
          units: await readCounterpart(text, verseRange(spot.verse), spot.lead.versification),
        })),
      );
    },
  );
</script>

<div>
  {#each versions.value ?? [] as { text, units } (text.id)}
    {#if units.length}
      {@const range = { first: units[0].address, last: units[units.length - 1].address }}
      <Quotation
        label={text.abbreviation}
        detail={formatReference(range)}
        address={readerAddress(rangeToOsis(range), [text.id])}
        words={shape(units.map((unit) => unit.text).join(' '), currentDisplay())}
        language={text.language}
        isWhole
      />
    {:else}<p class="soft"><i>{m.omitted(text.abbreviation)}</i></p>{/if}
  {/each}
  {#if versions.error}<p class="error" role="alert">{versions.error}</p>{/if}
</div>
