import type { Tally } from './tally.ts';

/** A word's count in one set of words and in another. */
export interface Contrast {
  key: string;
  word: string;
  here: number;
  there: number;
  /** The count here if the word were as common here as in both together. */
  expected: number;
  /** G², below 0 where the word is rarer here than there. */
  score: number;
}

/** Dunning's G² over the whole table of two by two: `a` of `sizeA` words against `b` of `sizeB`. */
export function logLikelihood(a: number, sizeA: number, b: number, sizeB: number): number {
  const share = (a + b) / (sizeA + sizeB);
  const cell = (seen: number, expected: number): number => (seen ? seen * Math.log(seen / expected) : 0);
  const column = (seen: number, size: number): number =>
    cell(seen, size * share) + cell(size - seen, size * (1 - share));
  return Math.max(0, 2 * (column(a, sizeA) + column(b, sizeB)));
}

function contrast(
  tally: Tally,
  entry: number,
  here: number,
  sizeHere: number,
  there: number,
  sizeThere: number,
): Contrast {
  const { key, word } = tally.entries[entry];
  const expected = (sizeHere * (here + there)) / (sizeHere + sizeThere);
  const score = logLikelihood(here, sizeHere, there, sizeThere);
  return { key, word, here, there, expected, score: here < expected ? -score : score };
}

const strongestFirst = (a: Contrast, b: Contrast): number => b.score - a.score;

/** The words of one range against another. With `isRest`, the other holds the first, which is taken out of it. */
export function keyWords(tally: Tally, other: Tally, isRest = false): Contrast[] {
  const counts = new Map(other.entries.map(({ key, count }) => [key, count]));
  const shownThere = new Map(other.shown().map(({ key, word }) => [key, word]));
  const sizeThere = other.total - (isRest ? tally.total : 0);
  if (!sizeThere) return [];
  return tally.entries
    .flatMap(({ key, count, isShown }, entry) => {
      if (!isShown && (count || !shownThere.has(key))) return [];
      const found = contrast(
        tally,
        entry,
        count,
        tally.total,
        (counts.get(key) ?? 0) - (isRest ? count : 0),
        sizeThere,
      );
      return count ? found : { ...found, word: shownThere.get(key) ?? key };
    })
    .sort(strongestFirst);
}

/** The words within `reach` of an entry, against the rest of the range. A word near two occurrences counts once. */
export function collocates(tally: Tally, key: string, reach: number): Contrast[] {
  const node = tally.find(key);
  const tokens = tally.tokensOf(key);
  const near = new Uint32Array(tally.entries.length);
  let [size, reached] = [0, 0];
  for (const token of tokens) {
    const book = tally.corpus.index.bookAround(token);
    const from = Math.max(book.from, reached, token - reach);
    reached = Math.min(book.to, tally.endOfWord(token) + reach + 1);
    for (let other = from; other < reached; other++) {
      const entry = tally.entryAt(other);
      if (entry < 0 || entry === node) continue;
      near[entry]++;
      size++;
    }
  }
  const rest = tally.total - tokens.length - size;
  return tally.entries
    .flatMap(({ count, isShown }, entry) =>
      isShown && near[entry] ? contrast(tally, entry, near[entry], size, count - near[entry], rest) : [],
    )
    .sort(strongestFirst);
}
