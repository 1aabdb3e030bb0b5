<!-- @component Divides a run of letters into words, one choice at a time. Every choice on offer can be finished. -->
<script lang="ts">
  import type { Report } from '#core/results/report.ts';
  import { uiMessages } from '../messages.ts';
  import { copyText } from '../output.ts';
  import { toolMessages as m } from './messages.ts';

  type Divisions = NonNullable<Report['divisions']>;

  const { divisions }: { divisions: Divisions } = $props();
  const { choices, ways, text, language, direction } = $derived(divisions);
  let chosen = $state.raw<Divisions['choices'][number]>([]);
  const used = $derived(chosen.reduce((sum, { length }) => sum + length, 0));
  const copy = (): Promise<void> =>
    copyText(`${chosen.map(({ word }) => word).join(' ')}\n${chosen.map(({ gloss }) => gloss).join(' | ')}`);
</script>

<div class="card stack">
  <div class="line" dir={direction}>
    {#each chosen as { word, gloss }, index (index)}
      <span class="word">
        <span class="scripture" lang={language} dir={direction}>{word}</span><bdi class="small soft">
          {gloss}
        </bdi>
      </span>
    {/each}
    <span class="scripture soft rest" lang={language} dir={direction}>{[...text].slice(used).join('')}</span>
  </div>
  <p role="status">
    {#if choices[used].length}<strong>{m.chooseWord}.</strong>
      <span class="soft">{m.waysLeft(ways[used])}</span>{:else}{m.divided}{/if}
  </p>
  <div class="cluster" dir={direction}>
    {#each choices[used] as choice, index (index)}
      <button class="button word" onclick={() => (chosen = [...chosen, choice])}>
        <span class="scripture" lang={language} dir={direction}>{choice.word}</span><bdi class="small soft">
          {choice.gloss}
        </bdi>
      </button>
    {/each}
  </div>
  {#if chosen.length}
    <div class="cluster">
      <button class="button" onclick={() => (chosen = chosen.slice(0, -1))}>{uiMessages.undo}</button>
      <button class="button" onclick={() => (chosen = [])}>{m.startAgain}</button>
      <button class="button" onclick={copy}>{m.copy}</button>
    </div>
  {/if}
</div>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 6px 16px;
  }
  .word {
    display: grid;
    justify-items: center;
    gap: 0;
    max-width: 14rem;
    padding-bottom: 4px;
    white-space: normal;
  }
  .rest {
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
