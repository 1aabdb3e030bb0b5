import { makeAddress } from '#services/addresses.ts';
import { library } from '#services/library.svelte.ts';
import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const dictionaryLabels = defineMessages('dictionaryLabels', {
  label: 'Dictionary',
  lookUp: 'Look up in your dictionaries',
});

const hasSources = (): boolean =>
  library.dictionaries.length > 0 || library.texts.some(({ hasStrongs }) => hasStrongs);
const addressFor = (word: string): string => makeAddress('dictionary', { q: word });

export const screens: Screen[] = [
  {
    name: 'dictionary',
    manual: 'library',
    section: 'library',
    order: 20,
    label: () => dictionaryLabels.label,
    load: () => import('./DictionaryScreen.svelte'),
    suggest: (input) =>
      hasSources() && /^\p{L}\S*( \p{L}\S*)?$/u.test(input.trim())
        ? [{ label: input, detail: dictionaryLabels.lookUp, rank: 25, address: addressFor(input.trim()) }]
        : [],
    take: ({ word }) =>
      word && hasSources() ? { label: dictionaryLabels.lookUp, address: addressFor(word) } : undefined,
  },
];
