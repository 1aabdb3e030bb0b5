<!-- @component The chart: a line for each life, rule or event, on one scale of years. -->
<script lang="ts">
  import { timelineNames, type TimelineItem } from '#services/timeline.ts';
  import { timelineMessages as m } from './messages.ts';

  const {
    items,
    zoom = 1,
    chosen,
    onchoose,
  }: { items: TimelineItem[]; zoom?: number; chosen?: string; onchoose?: (id: string) => void } = $props();
  const end = $derived(Math.max(...items.map(({ to }) => to)) + 40);
  const step = $derived(zoom >= 16 ? 25 : zoom >= 8 ? 50 : zoom >= 4 ? 100 : zoom >= 2 ? 250 : 500);
  const share = (years: number): string => `${(100 * years) / end}%`;
</script>

<div class="chart" dir="ltr" style:width="{zoom * 100}%" style:background-size={share(step)}>
  <div class="axis" aria-hidden="true">
    {#each { length: Math.floor(end / step) }, at (at)}<span style:left={share(at * step)}>
        {at * step}
      </span>{/each}
  </div>
  {#each items as { id, kind, from, to, isTraditional } (id)}
    {@const isLate = from * zoom > end * (zoom - 0.5) || (zoom === 1 && from > end - to)}
    <button aria-pressed={id === chosen} onclick={() => onchoose?.(id)}>
      <span
        class="bar {kind}"
        class:traditional={isTraditional}
        style:left={share(from)}
        style:width={share(to - from)}
      ></span>
      <span
        class="name"
        style={isLate ? `right:${share(end - from)};text-align:right` : `left:${share(to)};text-align:left`}
      >
        <bdi>{timelineNames[id]}{isTraditional ? '*' : ''}</bdi>
        <span class="soft small">{m.years(from, to)}</span>
      </span>
    </button>
  {/each}
</div>

<style>
  .chart {
    container-type: inline-size;
    overflow-x: clip;
    background-image: linear-gradient(to right, var(--line) 1px, transparent 1px);
  }
  .axis {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 26px;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
    color: var(--ink-soft);
    font-size: 0.75rem;
  }
  .axis span {
    position: absolute;
    bottom: 2px;
  }
  button {
    position: relative;
    display: flex;
    align-items: center;
    width: 100%;
    height: 26px;
    padding: 0;
    border: 0;
    background: none;
    outline-offset: -2px;
    break-inside: avoid;
  }
  button:hover,
  [aria-pressed='true'] {
    background: var(--accent-wash);
  }
  button > span {
    position: absolute;
  }
  .name {
    padding-inline: 10px;
    line-height: 1.15;
  }
  .name .small {
    white-space: nowrap;
  }
  .bar {
    min-width: 3px;
    height: 12px;
    border: 1.5px solid var(--colour);
    border-radius: 3px;
    background: var(--colour);
  }
  .life {
    --colour: var(--accent);
  }
  .rule {
    --colour: var(--good);
  }
  .event {
    --colour: var(--rubric);
    min-width: 10px;
    height: 10px;
    translate: -5px;
    rotate: 45deg;
    border-radius: 0;
  }
  .traditional {
    background: var(--paper);
  }
  @container (width < 40rem) {
    button {
      height: 44px;
      font-size: 0.85rem;
    }
  }
  @media (any-pointer: coarse) {
    button {
      height: 44px;
    }
  }
  @media print {
    button {
      height: 10pt;
      font-size: 7pt;
    }
    .small {
      font-size: inherit;
    }
    .bar {
      scale: 1 0.6;
    }
    .event {
      scale: 0.6;
    }
  }
</style>
