<!-- @component The value and counts of a selection, on one line. -->
<script lang="ts">
  import type { Totals } from '#core/gematria/value.ts';
  import { formatNumber } from './language.ts';
  import { totalsMessages as m } from './totals-messages.ts';

  const { totals }: { totals: Totals } = $props();
  const FIGURES = ['value', 'letters', 'words', 'verses', 'chapters'] as const;
  const MOST_NAMED = 30;
</script>

<div class="totals">
  <dl>
    {#each FIGURES as name (name)}
      {@const figure = totals[name]}
      {#if figure !== undefined}<div>
          <dt class="soft small">{m[name]}</dt>
          <dd>{formatNumber(figure)}</dd>
        </div>{/if}
    {/each}
  </dl>
  {#if totals.unvalued.length}<p class="small error">
      {m.unvalued(totals.unvalued.slice(0, MOST_NAMED))}
    </p>{/if}
</div>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
    margin: 0;
  }
  dl div {
    display: flex;
    align-items: baseline;
    gap: 5px;
  }
  dd {
    margin: 0;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
</style>
