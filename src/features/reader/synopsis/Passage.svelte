<script lang="ts">
  import type { VerseRange } from '#core/references/osis.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { readerAddress } from '#services/addresses.ts';
  import { currentDisplay } from '#services/display.ts';
  import { chapterLabel, placeLabel, rangeToOsis } from '#services/references.ts';
  import { readRows } from '#services/synopsis.ts';
  import { toolsFor } from '../blocks.ts';
  import { latest } from '../latest.svelte.ts';
  import Typeset from '../Typeset.svelte';
  import { synopsisMessages as m } from './messages.ts';

  const { text, range }: { text: TextInfo; range: VerseRange } = $props();
  const MOST_VERSES = 200;
  const address = $derived(readerAddress(rangeToOsis(range), [text.id]));
  const job = latest(
    () => ({ text, range, display: currentDisplay() }),
    async ({ text, range }) => {
      const { chapters, isCut } = await readRows(text, range, MOST_VERSES);
      return {
        isCut,
        parts: await Promise.all(
          chapters.map(async (passage) => ({ passage, tools: await toolsFor(passage) })),
        ),
      };
    },
  );
</script>

<section>
  <h2><a href={address}>{placeLabel(text, range)}</a></h2>
  {#each job.value?.parts ?? [] as part, at (at)}
    {#if at}<h3>{chapterLabel(text, part.passage)}</h3>{/if}
    <Typeset {...part} />
  {/each}
  {#if job.value?.isCut}<a class="button" href={address}>{m.readOn}</a>{/if}
  {#if job.error}<p class="error" role="alert">{job.error}</p>{/if}
</section>

<style>
  h2 {
    margin: 0 10px 8px;
    padding-bottom: 6px;
    border-bottom: 1px solid var(--line);
    font-size: 1.15rem;
  }
  h2 a {
    text-decoration: none;
  }
  h3 {
    margin: 12px 10px 0;
  }
</style>
