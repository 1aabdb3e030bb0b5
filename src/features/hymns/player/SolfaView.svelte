<script lang="ts">
  import type { Score } from '#core/music/score.ts';
  import { solfaSheet } from '#services/hymns/music.ts';
  import { playerMessages as m } from '../messages.ts';

  const { score, title, beat }: { score: Score; title: string; beat?: number } = $props();
  const { heading, voices, bars } = $derived(solfaSheet(score));
  const melody = $derived(score.syllables.filter(({ row }) => !row));
  const wordsIn = (from: number, to: number): string =>
    melody
      .filter((one) => one.beat >= from && one.beat < to)
      .map(({ text, joins }) => text + (joins ? '-' : ''))
      .join(' ');
</script>

<div class="stack" role="group" aria-label={m.solfaOf(title)} dir="ltr">
  <p class="soft">{heading.join(' · ')} · {voices.join(' ')}</p>
  <div class="bars">
    {#each bars as bar, index (index)}
      <div class="bar">
        {#each bar as { from, to, sign, cells } (from)}
          <div class={['beat', beat !== undefined && from <= beat && beat < to && 'sung']}>
            {#each cells as cell, voice (voice)}<span>
                <i>{sign === '|' ? '' : sign === '!' ? '|' : sign}</i>{cell}
              </span>{/each}
            {#if melody.length}<small>{wordsIn(from, to)}</small>{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .bars,
  .bar {
    display: flex;
    flex-wrap: wrap;
  }
  .bars {
    row-gap: 22px;
    font: 1.15rem/1.45 var(--font-text);
  }
  .bar {
    flex-grow: 1;
    border-inline-start: 1.5px solid var(--ink);
  }
  .beat {
    display: grid;
    flex-grow: 1;
    align-content: start;
    padding-inline: 4px 8px;
    white-space: pre;
  }
  .beat > * {
    min-height: 1.45em;
  }
  i {
    margin-inline-end: 4px;
    color: var(--ink-soft);
    font-style: normal;
  }
</style>
