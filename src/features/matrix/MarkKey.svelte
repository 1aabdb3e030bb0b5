<!-- @component The marked words, each with what chance alone would give for it. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import ScanSearch from '@lucide/svelte/icons/scan-search';
  import X from '@lucide/svelte/icons/x';
  import { letterOptionParams, makeAddress, type MarkedWord } from '#services/addresses.ts';
  import { expectedUpToSkip } from '#services/els.ts';
  import type { Letters } from '#services/letters.ts';
  import { lettersOfMark } from '#services/matrix.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { formatNumber } from '#ui/language.ts';
  import MarkSwatch from '#ui/matrix/MarkSwatch.svelte';
  import Popover from '#ui/Popover.svelte';
  import { matrixMessages as m } from './messages.ts';
  import type { LabelledWord } from './scene.ts';

  const {
    letters,
    words,
    onchange,
  }: { letters: Letters; words: LabelledWord[]; onchange: (words: LabelledWord[]) => void } = $props();

  function searchAddress({ word, skip }: MarkedWord): string {
    const options = letterOptionParams(letters.stream.data.options);
    const skips = { min: Math.abs(skip) === 1 && 1, max: Math.abs(skip) };
    return makeAddress('els', { text: letters.text.id, word, ...skips, ...options, seed: 1 });
  }

  function aroundAddress({ word, start, skip }: MarkedWord): string {
    const spaces = letters.stream.data.options.keepSpaces && 1;
    return makeAddress('lab', { tool: 'around', text: letters.text.id, word, start, skip, spaces });
  }
</script>

{#each words as marked, index (index)}
  {@const expected = expectedUpToSkip(letters, lettersOfMark(letters, marked.word), Math.abs(marked.skip))}
  {@const count = formatNumber(expected, expected < 0.1 ? 4 : expected < 10 ? 1 : 0)}
  <Popover label={m.markLabel(marked.label ?? marked.word, marked.skip)} class="">
    {#snippet trigger()}
      <MarkSwatch {index} />{m.markLabel(marked.label ?? marked.word, marked.skip)}<span class="soft small">
        {m.byChance(count)}
      </span>
    {/snippet}
    <p class="soft small">{m.chanceNote(marked.word, count)}</p>
    <div class="label">
      <TextField
        label={m.label}
        value={marked.label ?? ''}
        onchange={({ currentTarget }) =>
          onchange(words.with(index, { ...marked, label: currentTarget.value.trim() }))}
      />
    </div>
    <a class="menu-item" href={aroundAddress(marked)}><ScanSearch size={17} />{m.wordsAround}</a>
    <a class="menu-item" href={searchAddress(marked)}><ChartColumn size={17} />{m.chanceOf}</a>
    <button class="menu-item" onclick={() => onchange(words.toSpliced(index, 1))}>
      <X size={17} />{m.unmark(marked.word)}
    </button>
  </Popover>
{/each}

<style>
  .label {
    padding: 0 12px 8px;
  }
  p {
    max-width: 18rem;
    padding: 8px 12px;
    white-space: normal;
  }
  span {
    font-weight: 400;
  }
</style>
