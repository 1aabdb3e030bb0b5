import { makeAddress, readerAddress } from '#services/addresses.ts';
import { withCompanion } from '#services/library.svelte.ts';
import type { Screen } from '#services/screens.ts';
import { readerMessages as m } from './messages.ts';

export const screens: Screen[] = [
  {
    name: 'read',
    manual: 'reader',
    section: 'read',
    label: () => m.read,
    load: () => import('./Reader.svelte'),
    suggest: async (input) => (await import('./suggest.ts')).suggest(input),
    take: ({ text, ref }) =>
      text && ref
        ? { label: m.openInReader, rank: 1, address: readerAddress(ref, withCompanion(text)) }
        : undefined,
  },
  {
    name: 'synopsis',
    manual: 'reader',
    section: 'read',
    order: 20,
    label: () => m.synopsis,
    load: () => import('./synopsis/Synopsis.svelte'),
  },
  {
    name: 'lexicon',
    manual: 'reader',
    section: 'read',
    order: 30,
    label: () => m.lexicon,
    load: () => import('./lexicon/Lexicon.svelte'),
    follow: ({ word }) =>
      word && makeAddress('lexicon', word.numbers.length ? { entry: word.numbers[0] } : { q: word.text }),
  },
];
