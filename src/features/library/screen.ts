import { library } from '#services/library.svelte.ts';
import type { Screen, Suggestion } from '#services/screens.ts';
import { defineMessages, formatNumber } from '#ui/language.ts';

export const libraryLabels = defineMessages('libraryLabels', {
  label: 'Texts',
  paragraphs: (title: string, last: number) => `${title} has paragraphs 1 to ${formatNumber(last)}.`,
});

async function suggest(input: string): Promise<Suggestion[]> {
  if (!/\d$/.test(input.trim()) || !library.texts.some(({ kind }) => kind === 'document')) return [];
  const { citedParagraphs } = await import('#services/paragraph-citations.ts');
  return citedParagraphs(input).map(({ text, label, last, address }) => ({
    label,
    address,
    detail: address ? text.title : libraryLabels.paragraphs(text.title, last),
    rank: address ? 101 : 65,
  }));
}

export const screens: Screen[] = [
  {
    name: 'library',
    manual: 'library',
    section: 'library',
    order: 0,
    label: () => libraryLabels.label,
    load: () => import('./LibraryScreen.svelte'),
    suggest,
  },
];
