import { makeAddress } from '#services/addresses.ts';
import type { Screen, Suggestion } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const numbersScreenMessages = defineMessages('numbersScreen', {
  label: 'Numbers',
  calculate: 'Calculate its value',
  findValue: 'Find this value',
  aboutNumber: 'Factors and Hebrew numeral',
});
const m = numbersScreenMessages;

function suggest(input: string): Suggestion[] {
  const calculator = { label: input, address: makeAddress('numbers', { q: input }) };
  if (!/^\d+$/.test(input))
    return /[\u0370-\u05ff\u1f00-\u1fff]/.test(input)
      ? [{ ...calculator, detail: m.calculate, rank: 25 }]
      : [];
  return [
    {
      label: input,
      detail: m.findValue,
      rank: 55,
      address: makeAddress('numbers', { tool: 'value', word: input }),
    },
    { ...calculator, detail: m.aboutNumber, rank: 54 },
  ];
}

export const screens: Screen[] = [
  {
    name: 'numbers',
    manual: 'numbers',
    section: 'letters',
    order: 30,
    label: () => m.label,
    load: () => import('./NumbersScreen.svelte'),
    suggest,
    take: ({ word, value, text }) => [
      ...(word ? [{ label: m.calculate, address: makeAddress('numbers', { q: word }) }] : []),
      ...(value
        ? [{ label: m.findValue, address: makeAddress('numbers', { tool: 'value', text, word: value }) }]
        : []),
    ],
  },
];
