import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const importLabels = defineMessages('importLabels', { label: 'Add texts' });

export const screens: Screen[] = [
  {
    name: 'import',
    manual: 'library',
    section: 'library',
    order: 10,
    label: () => importLabels.label,
    load: () => import('./ImportScreen.svelte'),
  },
];
