<!-- @component A bar and line chart, with the same figures in a table for screen readers. -->
<script lang="ts" module>
  export interface Series {
    label: string;
    values: number[];
    kind?: 'bar' | 'line';
  }
</script>

<script lang="ts">
  import { markStyle } from '#core/matrix/picture.ts';
  import ChartMenu from './ChartMenu.svelte';
  import { formatNumber, languageTag } from './language.ts';
  import { themeToken } from './theme-colours.svelte.ts';

  interface Props {
    title: string;
    /** What the labels are, said under the axis. */
    axis: string;
    labels: string[];
    series: Series[];
    height?: number;
    /** Draws each series as a strip, with a stroke wherever its value is not 0. */
    strips?: boolean;
    onpick?: (index: number) => void;
  }

  const { title, axis, labels, series, height = 170, strips = false, onpick }: Props = $props();
  let canvas: HTMLCanvasElement;
  let Chart = $state.raw<typeof import('./chart-library.ts').Chart>();
  void import('./chart-library.ts').then((library) => (Chart = library.Chart));

  /** The chart as a PNG file, on the page's colour. */
  export function toPng(): Promise<Blob> {
    const copy = new OffscreenCanvas(canvas.width, canvas.height);
    const context = copy.getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.fillStyle = themeToken('--paper');
    context.fillRect(0, 0, copy.width, copy.height);
    context.drawImage(canvas, 0, 0);
    return copy.convertToBlob();
  }

  $effect(() => {
    if (!Chart) return;
    const color = themeToken('--ink-soft');
    const colourOf = (index: number): string => (index ? markStyle(index - 1).fill : themeToken('--accent'));
    const chart = new Chart(canvas, {
      type: 'bar',
      data: {
        labels: [...labels],
        datasets: series.map(({ label, values, kind = 'bar' }, index) => ({
          type: kind,
          label,
          data: [...values],
          order: kind === 'line' ? 0 : 1,
          backgroundColor: colourOf(index),
          borderColor: colourOf(index),
          borderWidth: kind === 'line' ? 2 : 0,
          pointRadius: values.length > 6 ? 0 : 3,
          maxBarThickness: 48,
          ...(strips && {
            type: 'line' as const,
            data: values.map((value) => (value ? index : NaN)),
            showLine: false,
            pointStyle: 'line',
            pointRotation: 90,
            pointRadius: 10,
            pointBorderWidth: 1.5,
          }),
        })),
      },
      options: {
        animation: false,
        maintainAspectRatio: false,
        locale: languageTag(),
        interaction: { mode: 'index', intersect: false },
        onClick: (_, [element]) => element && onpick?.(element.index),
        plugins: {
          tooltip: { enabled: !strips },
          legend: {
            display: series.length > 1 && !strips,
            align: 'end',
            labels: { color, boxWidth: 10, boxHeight: 10 },
          },
        },
        scales: {
          x: {
            title: { display: true, text: axis, color, padding: 0 },
            ticks: { color, maxRotation: 0, autoSkipPadding: 14 },
            grid: { display: false },
          },
          y: strips
            ? {
                min: -1,
                max: series.length,
                reverse: true,
                ticks: { color, stepSize: 1, autoSkip: false, callback: (row) => series[Number(row)]?.label },
                grid: { color: themeToken('--line') },
              }
            : {
                beginAtZero: true,
                ticks: { color, maxTicksLimit: 5 },
                grid: { color: themeToken('--line') },
              },
        },
      },
    });
    return () => chart.destroy();
  });
</script>

<figure style:height="{height}px">
  <div class="plot" dir="ltr"><canvas bind:this={canvas} aria-hidden="true"></canvas></div>
  <ChartMenu chart={{ title, axis, labels, series, toPng }} />
  <div class="visually-hidden">
    <table>
      <caption>{title}</caption>
      <thead>
        <tr>
          <th>{axis}</th>
          {#each series as { label }, index (index)}<th>{label}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each labels as label, row (row)}
          <tr hidden={strips && !series.some(({ values }) => values[row])}>
            <th>{label}</th>
            {#each series as { values }, index (index)}<td>{formatNumber(values[row], 2)}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</figure>

<style>
  figure {
    position: relative;
    display: flex;
    align-items: start;
    min-width: 0;
    margin: 0;
  }
  .plot {
    position: relative;
    flex: 1;
    min-width: 0;
    height: 100%;
  }
  /* It follows a narrower window only a frame later. */
  canvas {
    max-width: 100%;
  }
</style>
