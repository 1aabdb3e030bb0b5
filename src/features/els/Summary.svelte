<!-- @component What was found, always beside what chance would give. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ElsResult } from '#services/els.ts';
  import Chart from '#ui/Chart.svelte';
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
    <dl>
      <div>
        <dt>{m.found}</dt>
        <dd>{formatNumber(total)}</dd>
      </div>
      <div>
        <dt>{m.expected}</dt>
        <dd>{formatNumber(expected, digits)}</dd>
      </div>
    </dl>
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
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 32px;
    margin: 0;
  }
  dt {
    color: var(--ink-soft);
    font-size: 0.85rem;
    font-weight: 500;
  }
  dd {
    margin: 0;
    font: 2.1rem/1.25 var(--font-text);
  }
</style>
