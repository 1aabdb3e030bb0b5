import { makeAddress, matrixAddress } from '#services/addresses.ts';
import type { Screen, Suggestion } from '#services/screens.ts';
import { defineMessages, formatNumber } from '#ui/language.ts';

export const matrixScreenMessages = defineMessages('matrixScreen', {
  label: 'Matrix',
  open: 'Open in the matrix',
  letter: (position: number) => `Letter ${formatNumber(position)} of the Torah`,
});
const m = matrixScreenMessages;

const suggest = (input: string): Suggestion[] =>
  /^\d{1,6}$/.test(input)
    ? [
        {
          label: m.letter(Number(input)),
          detail: m.open,
          rank: 30,
          address: makeAddress('matrix', { text: 'koren', at: input }),
        },
      ]
    : [];

export const screens: Screen[] = [
  {
    name: 'matrix',
    manual: 'letter-sequences',
    section: 'letters',
    order: 20,
    label: () => m.label,
    load: () => import('./MatrixScreen.svelte'),
    suggest,
    take: ({ text, word, sequence }) =>
      text && word && sequence
        ? { label: m.open, rank: 2, address: matrixAddress(text, [{ word, ...sequence }], sequence.options) }
        : undefined,
  },
];
