import { makeAddress } from '#services/addresses.ts';
import type { Screen, Suggestion } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const elsScreenMessages = defineMessages('elsScreen', {
  label: 'Sequences',
  findWord: 'Find as a letter sequence',
});
const m = elsScreenMessages;

function addressFor(word: string, text?: string): string {
  const byAlphabet = /\p{sc=Hebrew}/u.test(word) ? 'koren' : /\p{sc=Greek}/u.test(word) ? 'sblgnt' : 'kjv';
  return makeAddress('els', { text: text ?? byAlphabet, word });
}

const suggest = (input: string): Suggestion[] =>
  /^[\p{L}\p{M}\s־]{2,}$/u.test(input)
    ? [{ label: input, detail: m.findWord, rank: 20, address: addressFor(input) }]
    : [];

export const screens: Screen[] = [
  {
    name: 'els',
    manual: 'letter-sequences',
    section: 'letters',
    order: 10,
    label: () => m.label,
    load: () => import('./ElsScreen.svelte'),
    suggest,
    take: ({ word, text, sequence }) =>
      word && !sequence ? { label: m.findWord, address: addressFor(word, text) } : undefined,
  },
];
