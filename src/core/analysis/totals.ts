import { letterValuer, type Counting } from '../gematria/running-values.ts';
import type { NumberSystem } from '../gematria/systems.ts';
import type { Totals } from '../gematria/value.ts';
import type { Frame } from '../matrix/grid.ts';
import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import type { LetterText, Level } from './letter-text.ts';

/** The totals of stretches in ascending order. A word, verse or chapter counts if any letter of it is among them. */
export function totalsOfSpans(text: LetterText, spans: readonly Span[], counting: Counting): Totals {
  const valueOf = letterValuer(text.alphabet, counting);
  const unvalued = new Set<string>();
  let [value, letters] = [0, 0];
  for (const { from, to } of spans) {
    letters += to - from;
    for (let at = from; at < to; at++) {
      const own = valueOf(text.codes[at], text.traits[at]);
      if (own) value += own;
      else unvalued.add(text.alphabet[text.codes[at]]);
    }
  }
  const touched = (level: Level): number => {
    let [count, last] = [0, -1];
    for (const { from, to } of spans) {
      if (from === to) continue;
      const first = Math.max(last + 1, lastAtMost(text.starts[level], from));
      last = lastAtMost(text.starts[level], to - 1);
      count += last - first + 1;
    }
    return count;
  };
  return {
    value,
    letters,
    words: touched('word'),
    verses: touched('verse'),
    chapters: touched('chapter'),
    unvalued: [...unvalued],
  };
}

/** How many letters stand before a cell of the stream that counts spaces. */
function lettersBeforeCell({ starts: { word: starts } }: LetterText, cell: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] + middle <= cell) low = middle;
    else high = middle - 1;
  }
  return Math.min(cell - low, starts[starts.length - 1]);
}

/** The totals of frames of a matrix with edges, each below the last. */
export function totalsOfFrames(
  text: LetterText,
  frames: readonly Frame[],
  width: number,
  keepSpaces: boolean,
  system: NumberSystem,
): Totals {
  const lettersBefore = (cell: number): number =>
    keepSpaces ? lettersBeforeCell(text, cell) : Math.min(cell, text.codes.length);
  const spans = frames.flatMap((frame) =>
    Array.from({ length: frame.rows }, (_, row) => {
      const first = (frame.top + row) * width + frame.left;
      return { from: lettersBefore(first), to: lettersBefore(first + frame.columns) };
    }),
  );
  return totalsOfSpans(text, spans, { system });
}
