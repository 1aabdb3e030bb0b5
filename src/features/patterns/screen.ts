import { makeAddress } from '#services/addresses.ts';
import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const patternsScreenMessages = defineMessages('patternsScreen', {
  label: 'Patterns',
  anagrams: 'Find anagrams',
});
const m = patternsScreenMessages;

export const screens: Screen[] = [
  {
    name: 'patterns',
    manual: 'numbers',
    section: 'letters',
    order: 40,
    label: () => m.label,
    load: () => import('./PatternsScreen.svelte'),
    take: ({ word, text }) =>
      word && !word.includes(',')
        ? { label: m.anagrams, address: makeAddress('patterns', { tool: 'anagram', text, word }) }
        : undefined,
  },
];
