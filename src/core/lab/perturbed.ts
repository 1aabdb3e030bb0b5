import { unpackHit } from '../els/hits.ts';
import { WHOLE, type PlaneSearch } from '../els/planes.ts';
import { largestSkip } from '../els/query.ts';
import { highestOf, type Line } from './cylinder.ts';

/** The triples (x, y, z) from -2 to 2, numbered 25(x + 2) + 5(y + 2) + (z + 2). */
export const TRIPLES = 125;
export const UNMOVED = 62;
export const LEAST_LETTERS = 5;
/** How many sequences of a word the skip bound is set to expect. */
export const USUAL_EXPECTATION = 10;

/** A sequence with its domain, from `first` to `last`: the stretch in which no smaller skip lies whole. */
export interface Sequence extends Line {
  first: number;
  last: number;
}

/** For each triple, a word's sequences whose domains are not empty. There is one wherever the word occurs at all. */
export type Perturbed = Sequence[][];

/** D(w): the least skip up to which `expectation` sequences are expected, or else the largest that fits. */
export function skipBound(
  counts: Uint32Array,
  letterCount: number,
  word: readonly number[],
  expectation: number,
): number {
  const chance = word.reduce((product, code) => (product * counts[code]) / letterCount, 1);
  const largest = largestSkip(letterCount, word.length);
  let bound = 2;
  while (
    bound < largest &&
    chance * (bound - 1) * (2 * letterCount - (word.length - 1) * bound) < expectation
  )
    bound++;
  return Math.min(bound, largest);
}

/** The furthest that a letter is moved. */
const REACH = 6;

/** Finds all 125 perturbations of a word at once: bit planes find where its last three letters are near enough. */
export class PerturbedSearch {
  /** For each letter, at each position, a bit for each place within `REACH` at which the letter stands. */
  private readonly neighbours = new Map<number, Uint16Array>();

  /** `planes` must hold `codes`. */
  constructor(
    private readonly planes: PlaneSearch,
    private readonly codes: Uint16Array,
  ) {}

  find(word: readonly number[], expectation = USUAL_EXPECTATION): Perturbed {
    const { planes } = this;
    const { length } = this.codes;
    const opening = word.length - 3;
    const [xs, ys, zs] = word.slice(opening).map((code) => this.neighboursOf(code));
    const bound = skipBound(planes.letterCounts, length, word, expectation);
    const lines: Line[][] = Array.from({ length: TRIPLES }, () => []);
    planes.setWord(word, WHOLE, [...new Array<number>(opening).fill(0), 2, 4, REACH]);

    const step = planes.skipsFor(Infinity, 'both');
    for (let minSkip = 2; minSkip <= bound; minSkip += step) {
      const keys = planes.gather({ minSkip, maxSkip: Math.min(bound, minSkip + step - 1) }, 'both');
      for (let hit = 0; hit < keys.length; hit++) {
        const { start, skip } = unpackHit(keys[hit], word.length);
        const end = start + (word.length - 1) * skip;
        // Bit REACH of each mask is the unmoved place.
        const xBits = (xs[end - 2 * skip] >> (REACH - 2)) & 31;
        if (!xBits) continue;
        const [yMask, zMask] = [ys[end - skip], zs[end]];
        for (let x = 0; x < 5; x++) {
          const yBits = xBits & (1 << x) ? (yMask >> (x + 2)) & 31 : 0;
          for (let y = 0; yBits >> y; y++) {
            const zBits = yBits & (1 << y) ? (zMask >> (x + y)) & 31 : 0;
            for (let z = 0; zBits >> z; z++) {
              if (zBits & (1 << z))
                lines[25 * x + 5 * y + z].push({
                  lowest: Math.min(start, end),
                  size: Math.abs(skip),
                  length: word.length,
                });
            }
          }
        }
      }
    }
    return lines.map((found) => withDomains(found, length));
  }

  private neighboursOf(code: number): Uint16Array {
    let masks = this.neighbours.get(code);
    if (!masks) {
      const { codes } = this;
      masks = new Uint16Array(codes.length);
      for (let ahead = 0, mask = 0; ahead < codes.length + REACH; ahead++) {
        mask = (mask >> 1) | (ahead < codes.length && codes[ahead] === code ? 1 << (2 * REACH) : 0);
        if (ahead >= REACH) masks[ahead - REACH] = mask;
      }
      this.neighbours.set(code, masks);
    }
    return masks;
  }
}

function withDomains(lines: Line[], letterCount: number): Sequence[] {
  lines.sort((a, b) => a.size - b.size || a.lowest - b.lowest);
  const sequences: Sequence[] = [];
  for (const line of lines) {
    const highest = highestOf(line);
    let [first, last] = [0, letterCount - 1];
    // A sequence that holds a smaller one bounds no domain more tightly than that one does.
    for (
      let index = 0;
      index < sequences.length && sequences[index].size < line.size && first <= last;
      index++
    ) {
      const smaller = sequences[index];
      if (smaller.lowest < line.lowest) first = Math.max(first, smaller.lowest + 1);
      else if (highestOf(smaller) > highest) last = Math.min(last, highestOf(smaller) - 1);
      else last = -1;
    }
    if (first <= last)
      sequences.push({ lowest: line.lowest, size: line.size, length: line.length, first, last });
  }
  return sequences;
}
