import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const writingLabels = defineMessages('writingLabels', {
  works: 'Bibliography',
  replace: 'Replace',
  files: 'Files',
});

export const screens: Screen[] = [
  {
    name: 'bibliography',
    manual: 'documents',
    section: 'notes',
    order: 40,
    label: () => writingLabels.works,
    load: () => import('./works/WorksScreen.svelte'),
  },
  {
    name: 'replace',
    manual: 'writing',
    section: 'notes',
    order: 41,
    label: () => writingLabels.replace,
    load: () => import('./replace/ReplaceScreen.svelte'),
  },
  {
    name: 'files',
    manual: 'writing',
    section: 'notes',
    order: 42,
    label: () => writingLabels.files,
    load: () => import('./files/FilesScreen.svelte'),
  },
];
