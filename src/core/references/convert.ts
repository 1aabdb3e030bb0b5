import type { TextInfo } from '../text/types.ts';
import { inBibleOrder, type Verse, type VerseRange } from './osis.ts';
import { findBook } from './resolve.ts';
import { convertVerse } from './schemes.ts';

/** A scheme also names numbers that no text of it has, such as a Hebrew Malachi 4. Those count only if nothing else does. */
function counterparts(verse: Verse, from: string, to: TextInfo): Verse[] {
  const named = convertVerse(verse, from, to.versification);
  const present = named.filter(
    (own) => own.verse <= (findBook(to, own.book)?.chapters[own.chapter - 1] ?? -1),
  );
  return present.length ? present : named;
}

/** A range of the scheme `from` in a text's numbering. An end that has no counterpart gives way to the verse beside it. */
export function convertRange(range: VerseRange, from: string, to: TextInfo): VerseRange | undefined {
  const isOneVerse = !inBibleOrder(range.first, range.last);
  const convertEnd = (verse: Verse, step: number): Verse[] => {
    const found = counterparts(verse, from, to);
    return found.length || isOneVerse
      ? found
      : counterparts({ ...verse, verse: verse.verse + step }, from, to);
  };
  const ends = [...convertEnd(range.first, 1), ...convertEnd(range.last, -1)];
  if (!ends.length) return undefined;
  // Two verses may have changed places.
  if (ends.every(({ book }) => book === ends[0].book)) ends.sort(inBibleOrder);
  return { first: ends[0], last: ends[ends.length - 1] };
}

export const verseRange = (verse: Verse): VerseRange => ({ first: verse, last: verse });

/** A title that a text leaves unnumbered is found at its first verse. */
export const pastTitle = (verse: Verse): Verse => ({ ...verse, verse: Math.max(1, verse.verse) });
