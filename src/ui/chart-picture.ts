import { markStyle } from '#core/matrix/picture.ts';
import { Chart } from './chart-library.ts';
import { languageTag } from './language.ts';
import type { ShownChart } from './menu-entries.ts';

/** A chart drawn anew for a wall: large, with large letters, on nothing. */
export async function chartAsPicture(
  { title, axis, labels, series }: ShownChart,
  color: string,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1600, height: 900 });
  const font = { size: 30 };
  const chart = new Chart(canvas, {
    type: 'bar',
    data: {
      labels: [...labels],
      datasets: series.map(({ label, values }, index) => ({
        label,
        data: [...values],
        backgroundColor: markStyle(index).fill,
      })),
    },
    options: {
      responsive: false,
      animation: false,
      devicePixelRatio: 1,
      locale: languageTag(),
      layout: { padding: 40 },
      plugins: { legend: { display: series.length > 1, labels: { color, font } } },
      scales: {
        x: {
          title: { display: true, text: [...new Set([axis, title])], color, font },
          ticks: { color, font },
          grid: { display: false },
        },
        y: { beginAtZero: true, ticks: { color, font, maxTicksLimit: 6 }, grid: { color: `${color}33` } },
      },
    },
  });
  return new Promise<Blob>((made) => canvas.toBlob((blob) => made(blob as Blob))).finally(() =>
    chart.destroy(),
  );
}
