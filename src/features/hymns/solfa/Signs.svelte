<script lang="ts">
  import { solfaMessages as m } from './messages.ts';

  const { oninsert }: { oninsert: (sign: string) => void } = $props();
  const SIGNS = ['|', ':', '!', '.', '-', "'", '₁'];
  const LEGEND = [
    ['d r m f s l t', 'notes'],
    ['de re fe se le   ra ma sa la ta', 'chromatic'],
    ["d'   s, or s₁", 'octaves'],
    ['|d :r !m :f |', 'beats'],
    ['d.r   d,r.m,f   d.,r   d~r~m', 'halves'],
    ['|d :- : |', 'holds'],
    ['(s)d   [Eb]d', 'changes'],
    ['W: Sing a- loud', 'words'],
  ] as const;
</script>

<div class="stack">
  <div class="cluster">
    {#each SIGNS as sign (sign)}
      <button
        type="button"
        class="button icon"
        aria-label={m.insert(sign)}
        onpointerdown={(event) => event.preventDefault()}
        onclick={() => oninsert(sign)}
      >
        {sign}
      </button>
    {/each}
  </div>
  <dl class="grid">
    {#each LEGEND as [sample, meaning] (meaning)}
      <div>
        <dt><code dir="ltr">{sample}</code></dt>
        <dd class="soft small">{m[meaning]}</dd>
      </div>
    {/each}
  </dl>
</div>

<style>
  dl.grid {
    align-items: start;
  }
  dl,
  dd {
    margin: 0;
  }
  code {
    white-space: pre-wrap;
  }
</style>
