import { makeAddress } from '#services/addresses.ts';
import type { Screen } from '#services/screens.ts';
import { defineMessages } from '#ui/language.ts';

export const worshipLabels = defineMessages('worshipScreens', {
  hymns: 'Hymns',
  solfa: 'Sol-fa',
  listen: 'Listen',
  chant: 'Hebrew as music',
  find: (words: string) => `Find “${words}” in the hymns`,
});

export const screens: Screen[] = [
  {
    name: 'hymns',
    manual: 'hymns',
    section: 'worship',
    order: 10,
    label: () => worshipLabels.hymns,
    load: () => import('./HymnsScreen.svelte'),
    suggest: (q) => [{ label: worshipLabels.find(q), rank: 5, address: makeAddress('hymns', { q }) }],
    follow: ({ verse }) =>
      verse && makeAddress('hymns', { verse: `${verse.book}.${verse.chapter}.${verse.verse}` }),
    extendReader: () => import('./reader.svelte.ts'),
  },
  {
    name: 'solfa',
    manual: 'sol-fa',
    section: 'worship',
    order: 30,
    label: () => worshipLabels.solfa,
    load: () => import('./solfa/SolfaScreen.svelte'),
  },
  {
    name: 'listen',
    manual: 'listening',
    section: 'worship',
    order: 40,
    label: () => worshipLabels.listen,
    load: () => import('./listen/ListenScreen.svelte'),
  },
  {
    name: 'chant',
    manual: 'listening',
    section: 'worship',
    order: 50,
    label: () => worshipLabels.chant,
    load: () => import('./chant/ChantScreen.svelte'),
  },
];
