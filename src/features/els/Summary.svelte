<!-- @component What was found, always beside what chance would give. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ElsResult } from '#services/els.ts';
  import Chart from '#ui/Chart.svelte';
  import Figures from '#ui/Figures.svelte';
  import { formatNumber } from '#ui/language.ts';
  import { elsMessages as m } from './messages.ts';

  const { result, children }: { result: ElsResult; children: Snippet } = $props();
  const { bins, total, expected } = $derived(result);
  const digits = $derived(expected < 0.01 ? 6 : expected < 10_000 ? 2 : 0);
  const labels = $derived(
    bins.map(
      ({ minSkip, maxSkip }) =>
        formatNumber(minSkip) + (maxSkip > minSkip ? `–${formatNumber(maxSkip)}` : ''),
    ),
  );
</script>

<div class="summary">
  <div class="stack">
    <Figures
      figures={[
        { label: m.found, value: formatNumber(total) },
        { label: m.expected, value: formatNumber(expected, digits) },
      ]}
    />
    {@render children()}
  </div>
  {#if bins.length}
    <Chart
      title={m.bySkip}
      axis={m.skip}
      {labels}
      height={150}
      series={[
        { label: m.found, values: bins.map((bin) => bin.found) },
        { label: m.expected, values: bins.map((bin) => bin.expected), kind: 'line' },
      ]}
    />
  {/if}
</div>

<style>
  .summary {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 32px;
  }
  .stack {
    flex: 1 1 18rem;
    gap: 8px;
  }
  .summary > :global(figure) {
    flex: 1.5 1 20rem;
  }
</style>
