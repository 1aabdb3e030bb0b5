import type { Verse, VerseRange } from './osis.ts';
import { convertVerse } from './schemes.ts';

const compare = (a: Verse, b: Verse): number => a.chapter - b.chapter || a.verse - b.verse;

/** A range in another scheme. An end that has no counterpart there gives way to the verse beside it. */
export function convertRange(range: VerseRange, from: string, to: string): VerseRange | undefined {
  const isOneVerse = range.first.book === range.last.book && !compare(range.first, range.last);
  const convertEnd = (verse: Verse, step: number): Verse[] => {
    const found = convertVerse(verse, from, to);
    return found.length || isOneVerse
      ? found
      : convertVerse({ ...verse, verse: verse.verse + step }, from, to);
  };
  const ends = [...convertEnd(range.first, 1), ...convertEnd(range.last, -1)];
  if (!ends.length) return undefined;
  // Two verses may have changed places.
  if (ends.every(({ book }) => book === ends[0].book)) ends.sort(compare);
  return { first: ends[0], last: ends[ends.length - 1] };
}

export const verseRange = (verse: Verse): VerseRange => ({ first: verse, last: verse });

/** A title that a text leaves unnumbered is found at its first verse. */
export const pastTitle = (verse: Verse): Verse => ({ ...verse, verse: Math.max(1, verse.verse) });
