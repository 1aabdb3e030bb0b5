import type { Screen } from '#services/screens.ts';
import { defineMessages, formatNumber, languageTag } from '#ui/language.ts';

export const savedMessages = defineMessages('saved', {
  label: 'Saved lists',
  none: 'No saved lists yet',
  noneHint:
    'Any list of results can be saved from its menu. It keeps its settings, and opens again from here.',
  summary: (total: number, savedAt: number) =>
    `${formatNumber(total)} found · ${new Date(savedAt).toLocaleDateString(languageTag(), { dateStyle: 'medium' })}`,
  remove: (name: string) => `Remove ${name}`,
  removed: (name: string) => `Removed “${name}”.`,
});

export const screens: Screen[] = [
  {
    name: 'saved',
    manual: 'search',
    section: 'library',
    order: 50,
    label: () => savedMessages.label,
    load: () => import('./SavedLists.svelte'),
  },
];
