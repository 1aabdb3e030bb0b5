<!-- @component What cites a verse, and its cross references. The verse is in KJV numbering. -->
<script lang="ts">
  import type { Verse, VerseRange } from '#core/references/osis.ts';
  import { liveCitations } from '#services/citations.ts';
  import { crossReferencesOf } from '#services/cross-references.ts';
  import { currentDisplay, shape } from '#services/display.ts';
  import { readCounterpart } from '#services/passages.ts';
  import { convertRange, formatReference, parseVerse, rangeToOsis, toOsis } from '#services/references.ts';
  import { messageOf } from '#ui/language.ts';
  import { latest } from '../latest.svelte.ts';
  import { bibleWith, citedAddress } from '../place.ts';
  import { useReading } from '../reading.svelte.ts';
  import { studyMessages as m } from './messages.ts';
  import Quotation from './Quotation.svelte';

  const { verse }: { verse: Verse } = $props();
  const FIRST_SHOWN = 12;
  const reading = useReading();
  const osis = $derived(toOsis(verse));
  let unfolded = $state<string>();
  const most = $derived(unfolded === osis ? Infinity : FIRST_SHOWN);

  async function preview(
    range: VerseRange,
  ): Promise<{ label: string; address: string; words: string; language?: string }> {
    const text = bibleWith(reading.bibles, range.first.book);
    const units = text ? await readCounterpart(text, range, 'kjv') : [];
    return {
      label: formatReference((text && convertRange(range, 'kjv', text)) ?? range),
      address: citedAddress(rangeToOsis(range), reading.bibles),
      words: shape(units.map((unit) => unit.text).join(' '), currentDisplay()),
      language: text?.language,
    };
  }

  const citations = $derived(liveCitations(parseVerse(osis)));
  const crossing = latest(
    () => ({ osis, most }),
    async ({ osis, most }) => {
      const ranges = await crossReferencesOf(parseVerse(osis));
      return { total: ranges.length, shown: await Promise.all(ranges.slice(0, most).map(preview)) };
    },
  );
</script>

{#snippet rest(total: number)}{#if total > most}<button class="button" onclick={() => (unfolded = osis)}>
      {m.showAll(total)}
    </button>{/if}{/snippet}

{#if citations.value?.length}
  <section>
    <h3>{m.citedBy}</h3>
    {#each citations.value.slice(0, most) as { label, kind, range, address, excerpt, language }, at (at)}
      <Quotation {label} detail="{m[kind]} · {formatReference(range)}" {address} words={excerpt} {language} />
    {/each}
    {@render rest(citations.value.length)}
  </section>
{/if}
{#if crossing.value}
  <section>
    <h3>{m.crossReferences}</h3>
    {#each crossing.value.shown as item (item.address)}<Quotation {...item} />{:else}<p class="soft">
        {m.noCrossReferences}
      </p>{/each}
    {@render rest(crossing.value.total)}
  </section>
{/if}
{#if citations.error}<p class="error" role="alert">{messageOf(citations.error)}</p>
{:else if citations.value?.length === 0}<p class="soft small">{m.notCited}</p>{/if}
{#if crossing.error}<p class="error" role="alert">
    {crossing.error}
  </p>{/if}
