import { readerAddress } from '#services/addresses.ts';
import { formatReference, parseReference, rangeToOsis } from '#services/references.ts';
import type { Screen, Suggestion } from '#services/screens.ts';
import { messageOf } from '#ui/language.ts';
import { readerMessages as m } from './messages.ts';
import { findPlace, preferredTexts } from './place.ts';

function suggest(input: string): Suggestion[] {
  const reference = parseReference(input);
  if (!reference) return [];
  const label = formatReference(reference);
  const rank = reference.first.chapter === undefined ? 70 : 100;
  try {
    findPlace(rangeToOsis(reference), preferredTexts.value);
    return [{ label, detail: m.read, rank, address: readerAddress(rangeToOsis(reference)) }];
  } catch (error) {
    return [{ label, detail: messageOf(error), rank }];
  }
}

export const screens: Screen[] = [
  {
    name: 'read',
    section: 'read',
    label: () => m.read,
    load: () => import('./Reader.svelte'),
    suggest,
    take: ({ text, ref }) =>
      text && ref
        ? { label: m.openInReader, rank: 1, address: readerAddress(ref, [text, ...companions(text)]) }
        : undefined,
  },
];

/** A translation to stand beside a text that another tool opens. */
const companions = (text: string): string[] => (['kjv', 'web'].includes(text) ? [] : ['kjv']);
