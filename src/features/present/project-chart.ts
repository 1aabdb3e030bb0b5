import { look, THEMES } from '#services/projector/look.svelte.ts';
import { chartAsPicture } from '#ui/chart-picture.ts';
import type { ShownChart } from '#ui/menu-entries.ts';
import { project } from '#services/projector/index.ts';
import { saySent } from '#ui/projecting.ts';

export async function projectChart(chart: ShownChart): Promise<void> {
  const blob = await chartAsPicture(chart, THEMES[(await look.load()).theme].ink);
  await project({ kind: 'chart', name: chart.title, blob }).then(saySent);
}
