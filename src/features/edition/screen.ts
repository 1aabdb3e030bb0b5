import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const editionLabels = defineMessages('editionLabels', { label: 'Own editions' });

export const screens: Screen[] = [
  {
    name: 'edition',
    manual: 'library',
    section: 'library',
    order: 30,
    label: () => editionLabels.label,
    load: () => import('./EditionScreen.svelte'),
  },
];
