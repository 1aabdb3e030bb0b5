import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const panesLabel = defineMessages('panesScreen', { label: 'Panes' });

export const screens: Screen[] = [
  {
    name: 'panes',
    manual: 'reader',
    section: 'read',
    order: 10,
    label: () => panesLabel.label,
    load: () => import('./Panes.svelte'),
  },
];
