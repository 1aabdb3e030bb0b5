import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const noteLabels = defineMessages('noteLabels', { notes: 'Notes' });

export const screens: Screen[] = [
  {
    name: 'notes',
    section: 'notes',
    order: 0,
    label: () => noteLabels.notes,
    load: () => import('./NotesScreen.svelte'),
  },
];
