<!-- @component The marked words, each with what chance alone would give for it. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import X from '@lucide/svelte/icons/x';
  import { letterOptionParams, makeAddress, markParam, type MarkedWord } from '#services/addresses.ts';
  import { expectedUpToSkip } from '#services/els.ts';
  import type { Letters } from '#services/letters.ts';
  import { formatNumber } from '#ui/language.ts';
  import MarkSwatch from '#ui/matrix/MarkSwatch.svelte';
  import Popover from '#ui/Popover.svelte';
  import { matrixMessages as m } from './messages.ts';

  const {
    letters,
    words,
    onchange,
  }: { letters: Letters; words: MarkedWord[]; onchange: (words: MarkedWord[]) => void } = $props();

  function searchAddress({ word, skip }: MarkedWord): string {
    const options = letterOptionParams(letters.stream.data.options);
    const skips = { min: Math.abs(skip) === 1 && 1, max: Math.abs(skip) };
    return makeAddress('els', { text: letters.text.id, word, ...skips, ...options, seed: 1 });
  }
</script>

{#each words as marked, index (markParam(marked))}
  {@const expected = expectedUpToSkip(letters, marked.word, Math.abs(marked.skip))}
  {@const count = formatNumber(expected, expected < 0.1 ? 4 : expected < 10 ? 1 : 0)}
  <Popover label={m.markLabel(marked.word, marked.skip)} class="">
    {#snippet trigger()}
      <MarkSwatch {index} />{m.markLabel(marked.word, marked.skip)}<span class="soft small">
        {m.byChance(count)}
      </span>
    {/snippet}
    <p class="soft small">{m.chanceNote(marked.word, count)}</p>
    <a class="menu-item" href={searchAddress(marked)}><ChartColumn size={17} />{m.chanceOf}</a>
    <button class="menu-item" onclick={() => onchange(words.toSpliced(index, 1))}>
      <X size={17} />{m.unmark(marked.word)}
    </button>
  </Popover>
{/each}

<style>
  p {
    max-width: 18rem;
    padding: 8px 12px;
    white-space: normal;
  }
  span {
    font-weight: 400;
  }
</style>
