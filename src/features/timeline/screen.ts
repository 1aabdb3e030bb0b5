import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const timelineLabel = defineMessages('timelineScreen', { label: 'Timeline' });

export const screens: Screen[] = [
  {
    name: 'timeline',
    manual: 'reader',
    section: 'read',
    order: 40,
    label: () => timelineLabel.label,
    load: () => import('./Timeline.svelte'),
  },
];
