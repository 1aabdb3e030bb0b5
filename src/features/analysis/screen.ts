import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const analysisScreenMessages = defineMessages('analysisScreen', { label: 'Analysis' });

export const screens: Screen[] = [
  {
    name: 'analysis',
    manual: 'numbers',
    section: 'letters',
    order: 50,
    label: () => analysisScreenMessages.label,
    load: () => import('./AnalysisScreen.svelte'),
  },
];
