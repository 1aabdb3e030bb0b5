<script lang="ts">
  import type { WordInPlace } from '#services/reader-extensions.ts';
  import WordSummary from './WordSummary.svelte';

  const { place, box }: { place: WordInPlace; box: DOMRect } = $props();
  const WIDTH = 300;
  const left = $derived(Math.max(8, Math.min(box.left + box.width / 2 - WIDTH / 2, innerWidth - WIDTH - 8)));
  const edge = $derived(
    box.top < innerHeight / 2 ? `top:${box.bottom + 6}px` : `bottom:${innerHeight - box.top + 6}px`,
  );
</script>

<div
  class="card"
  role="tooltip"
  popover="manual"
  style="left:{left}px;width:{WIDTH}px;{edge}"
  {@attach (card) => card.showPopover()}
>
  <WordSummary {place} />
</div>

<style>
  .card {
    inset: auto;
    margin: 0;
    padding-top: 6px;
    color: inherit;
    box-shadow: var(--shadow);
    pointer-events: none;
  }
</style>
