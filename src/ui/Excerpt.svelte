<!-- @component Words of a text with their hits marked, isolated from the writing around them. -->
<script lang="ts">
  import type { Excerpt } from '#core/results/list.ts';

  const { excerpt }: { excerpt: Excerpt } = $props();

  const parts = $derived.by(() => {
    const { text, hits = [] } = excerpt;
    let end = 0;
    const marked = hits.map(({ from, to }) => {
      const start = Math.max(from, end);
      const part = { before: text.slice(end, start), hit: text.slice(start, to) };
      end = Math.max(end, to);
      return part;
    });
    return [...marked, { before: text.slice(end), hit: '' }];
  });
</script>

<span class="scripture" lang={excerpt.language} dir={excerpt.direction}>
  {#each parts as { before, hit }, index (index)}{before}{#if hit}<mark>{hit}</mark>{/if}{/each}
</span>
