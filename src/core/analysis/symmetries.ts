import { ALPHABETS, scriptOf } from '../gematria/systems.ts';
import type { Reading } from './reading.ts';
import { segmentStarts, Stretches, type Fit } from './stretches.ts';

/** Each palindrome of at least `least` letters, which is 2 or more, as far as it reaches. */
export function findPalindromes(reading: Reading, least: number, fit: Fit): Stretches {
  const { codes } = reading;
  const starts = segmentStarts(reading, fit);
  const found = new Stretches();
  const radii = [0, 1].map(() => new Map<number, number>());
  for (let segment = 1; segment < starts.length; segment++) {
    const [from, to] = [starts[segment - 1], starts[segment]];
    if (to - from < least) continue;
    if (fit !== 'whole') {
      for (let odd = 0; odd < 2; odd++)
        growPalindromes(codes, from | 0, to | 0, odd, least, radii[odd], found);
      continue;
    }
    let step = 0;
    while (from + step < to - 1 - step && codes[from + step] === codes[to - 1 - step]) step++;
    if (from + step >= to - 1 - step) found.add(from, to);
  }
  return found;
}

/** A sieve: two pairs of letters rule out nearly every centre, in one branch that is easy to predict. */
function nextCentre(codes: Uint16Array, centre: number, end: number, odd: number, reach: number): number {
  for (; centre < end; centre++) {
    const inner = codes[centre - 1] ^ codes[centre + odd];
    if (!(inner | (codes[centre - reach] ^ codes[centre + odd + reach - 1]))) break;
  }
  return centre;
}

/** A shorter radius is found again more quickly than it is stored. */
const WORTH_REMEMBERING = 3;

/** Manacher's method: inside a known palindrome, a centre starts from its mirror image's radius. */
function growPalindromes(
  codes: Uint16Array,
  from: number,
  to: number,
  odd: number,
  least: number,
  radii: Map<number, number>,
  found: Stretches,
): void {
  const reach = (least - odd + 1) >> 1;
  const end = to - odd - reach + 1;
  let [left, right] = [from, from];
  for (let centre = from + reach; (centre = nextCentre(codes, centre, end, odd, reach)) < end; centre++) {
    let radius =
      centre + odd < right ? Math.min(radii.get(left + right - centre - odd) ?? 0, right - centre - odd) : 0;
    while (
      centre - radius > from &&
      centre + odd + radius < to &&
      codes[centre - radius - 1] === codes[centre + odd + radius]
    )
      radius++;
    if (radius > WORTH_REMEMBERING) radii.set(centre, radius);
    if (centre + odd + radius > right) {
      left = centre - radius;
      right = centre + odd + radius;
    }
    if (2 * radius + odd >= least) found.add(centre - radius, centre + odd + radius);
  }
}

/** Each letter's place in its alphabet. Letters of different alphabets are far apart. */
export function alphabetRanks(alphabet: readonly string[]): Int32Array {
  return Int32Array.from(alphabet, (letter) => {
    const script = scriptOf(letter);
    const index = script ? ALPHABETS[script].indexOf(letter) : -1;
    return script && index >= 0 ? ALPHABETS[script].charCodeAt(0) + index : (letter.codePointAt(0) ?? 0);
  });
}

/** The longest runs of `least` letters or more that go up or down the alphabet by `step`; with 0, by any one step. */
export function findAlphabetRuns(reading: Reading, least: number, step: number, fit: Fit): Stretches {
  const { codes } = reading;
  const ranks = alphabetRanks(reading.alphabet);
  const starts = segmentStarts(reading, fit);
  const found = new Stretches();
  for (let segment = 1; segment < starts.length; segment++) {
    const [first, end] = [starts[segment - 1], starts[segment]];
    if (end - first < least) continue;
    for (let from = first; from + 1 < end;) {
      const rise = ranks[codes[from + 1]] - ranks[codes[from]];
      let to = from + 2;
      while (to < end && ranks[codes[to]] - ranks[codes[to - 1]] === rise) to++;
      const fits = to - from >= least && (fit !== 'whole' || to - from === end - first);
      if (fits && (step ? Math.abs(rise) === step : rise !== 0)) found.add(from, to);
      from = to - 1;
    }
  }
  return found;
}
