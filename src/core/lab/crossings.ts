import { formatNumber } from '../messages.ts';
import { defineProblems } from '../problem.ts';
import { stridesOf, type Slant } from './directions.ts';

export const crossingProblems = defineProblems('crossingProblems', {
  tooMany: (most: number) =>
    `That stands in this matrix over ${formatNumber(most)} times. Choose fewer directions, smaller steps or a shorter range.`,
});

const MOST_OCCURRENCES = 1_000_000;
export const MOST_DISTANCE = 60;

/** A word, or any run of two letters or more whose values add up to a number. `values` has one for each code. */
export type Sought = ({ word: number[] } | { value: number; values: number[] }) & { slants: Slant[] };

export interface CrossingQuery {
  sought: [Sought, Sought];
  width: number;
  mostStep: number;
  /** In cells, a diagonal neighbour counting as one: 0 shares a letter, and 1 touches. */
  distance: number;
}

/** Each row is a start, a skip and a length for each of the two, and their distance. Nearest first. */
export interface Crossings {
  total: number;
  rows: number[];
}

export const CROSSING_FIELDS = 7;

/** A start, a skip and a length for each. */
function occurrences(codes: Uint16Array, sought: Sought, width: number, mostStep: number): number[] {
  const found: number[] = [];
  const add = (start: number, skip: number, length: number): void => {
    if (found.push(start, skip, length) > 3 * MOST_OCCURRENCES)
      throw crossingProblems.tooMany(MOST_OCCURRENCES);
  };
  // A sum, or a word that is its own reverse, is the same both ways.
  const isOneWay = !('word' in sought) || sought.word.join() === sought.word.toReversed().join();
  const skips = stridesOf(width, sought.slants, mostStep).flatMap(({ skip }) =>
    isOneWay && skip < 0 ? [] : [skip],
  );

  if ('word' in sought) {
    const { word } = sought;
    for (let start = codes.indexOf(word[0]); start >= 0; start = codes.indexOf(word[0], start + 1)) {
      for (const skip of skips) {
        const end = start + (word.length - 1) * skip;
        let letter = end >= 0 && end < codes.length ? 1 : -1;
        while (letter > 0 && letter < word.length && codes[start + letter * skip] === word[letter]) letter++;
        if (letter === word.length) add(start, skip, letter);
      }
    }
    return found;
  }
  const { value, values } = sought;
  for (const skip of skips) {
    for (let first = 0; first < Math.min(skip, codes.length); first++) {
      for (let start = first, at = first, sum = 0; at < codes.length; at += skip) {
        // A space, or a letter without a value, ends the run.
        if (!values[codes[at]]) [start, sum] = [at + skip, 0];
        for (sum += values[codes[at]]; sum > value; start += skip) sum -= values[codes[start]];
        if (sum === value && start < at) add(start, skip, (at - start) / skip + 1);
      }
    }
  }
  return found;
}

/** For each position, the occurrences with a letter there: `owners` from `firsts[p]` up to `firsts[p + 1]`. */
function indexByCell(
  found: number[],
  letterCount: number,
): { firsts: Int32Array; owners: Int32Array; cells: Int32Array } {
  const firsts = new Int32Array(letterCount + 2);
  const forEachLetter = (visit: (position: number, owner: number) => void): void => {
    for (let at = 0; at < found.length; at += 3)
      for (let letter = 0; letter < found[at + 2]; letter++) visit(found[at] + letter * found[at + 1], at);
  };
  forEachLetter((position) => firsts[position + 2]++);
  for (let position = 2; position < firsts.length; position++) firsts[position] += firsts[position - 1];
  const [owners, cells] = [0, 1].map(() => new Int32Array(firsts[letterCount + 1]));
  forEachLetter((position, owner) => {
    cells[firsts[position + 1]] = position;
    owners[firsts[position + 1]++] = owner;
  });
  return { firsts, owners, cells };
}

const lowestOf = (found: number[], at: number): number =>
  found[at] + Math.min(0, (found[at + 2] - 1) * found[at + 1]);

/** The pairs of an occurrence of each that come within the distance, on the cylinder. */
export function findCrossings(
  codes: Uint16Array,
  { sought, width, mostStep, distance }: CrossingQuery,
  limit: number,
): Crossings {
  const [ones, others] = sought.map((each) => occurrences(codes, each, width, mostStep));
  const { firsts, owners, cells } = indexByCell(others, codes.length);
  const isTwice = JSON.stringify(sought[0]) === JSON.stringify(sought[1]);
  const byDistance: number[][] = Array.from({ length: distance + 1 }, () => []);
  let total = 0;

  for (let one = 0; one < ones.length; one += 3) {
    const nearest = new Map<number, number>();
    for (let letter = 0; letter < ones[one + 2]; letter++) {
      for (let row = -distance; row <= distance; row++) {
        const middle = ones[one] + letter * ones[one + 1] + row * width;
        const [from, to] = [Math.max(0, middle - distance), Math.min(codes.length, middle + distance + 1)];
        if (from >= to) continue;
        for (let entry = firsts[from]; entry < firsts[to]; entry++) {
          const apart = Math.max(Math.abs(row), Math.abs(cells[entry] - middle));
          if (apart < (nearest.get(owners[entry]) ?? Infinity)) nearest.set(owners[entry], apart);
        }
      }
    }
    for (const [other, apart] of nearest) {
      const isSameLetters =
        lowestOf(ones, one) === lowestOf(others, other) &&
        Math.abs(ones[one + 1]) === Math.abs(others[other + 1]) &&
        ones[one + 2] === others[other + 2];
      if (isSameLetters || (isTwice && other < one)) continue;
      total++;
      if (byDistance[apart].length < 2 * limit) byDistance[apart].push(one, other);
    }
  }

  const rows: number[] = [];
  byDistance.forEach((pairs, apart) => {
    for (let at = 0; at < pairs.length && rows.length < limit * CROSSING_FIELDS; at += 2) {
      rows.push(
        ...ones.slice(pairs[at], pairs[at] + 3),
        ...others.slice(pairs[at + 1], pairs[at + 1] + 3),
        apart,
      );
    }
  });
  return { total, rows };
}
