import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';
import { chartMenuEntries } from '#ui/menu-entries.ts';

export const presentScreenMessages = defineMessages('presentScreen', {
  present: 'Present',
  projector: 'Projector',
  project: 'Project',
});
const m = presentScreenMessages;

chartMenuEntries.push({
  label: () => m.project,
  run: async (chart) => (await import('./project-chart.ts')).projectChart(chart),
});

export const screens: Screen[] = [
  {
    name: 'present',
    manual: 'projector',
    section: 'worship',
    order: 20,
    label: () => m.present,
    load: () => import('./Operator.svelte'),
    extendReader: () => import('./in-reader.ts'),
  },
  {
    name: 'projector',
    manual: 'projector',
    bare: true,
    label: () => m.projector,
    load: () => import('./Projector.svelte'),
  },
];
