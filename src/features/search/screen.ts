import { makeAddress } from '#services/addresses.ts';
import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const searchScreenMessages = defineMessages('searchScreen', {
  search: 'Search',
  concordance: 'Concordance',
  findWords: 'Search for these words',
  findWord: 'Search for this word',
});
const m = searchScreenMessages;

export const screens: Screen[] = [
  {
    name: 'search',
    manual: 'search',
    section: 'search',
    order: 10,
    label: () => m.search,
    load: () => import('./SearchScreen.svelte'),
    suggest: (q) =>
      /\p{L}/u.test(q)
        ? [{ label: q, detail: m.findWords, rank: 50, address: makeAddress('search', { q }) }]
        : [],
    take({ word, text }) {
      const isPhrase = /\s/.test(word ?? '');
      const address = makeAddress('search', { text, q: isPhrase ? `"${word}"` : word });
      return word ? { label: isPhrase ? m.findWords : m.findWord, address, rank: 0.5 } : undefined;
    },
  },
  {
    name: 'concordance',
    manual: 'concordance',
    section: 'search',
    order: 20,
    label: () => m.concordance,
    load: () => import('./concordance/ConcordanceScreen.svelte'),
  },
];
