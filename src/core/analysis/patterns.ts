import { ALPHABETS, scriptOf } from '../gematria/systems.ts';
import type { Level } from './letter-text.ts';
import { analysisProblems } from './problems.ts';
import type { Reading } from './reading.ts';
import { spellingsOf } from './spellings.ts';
import { fitTest, Stretches, type Fit } from './stretches.ts';

/** Each letter is replaced by the one as far from the other end of its alphabet. */
export function atbash(letters: readonly string[]): string[] {
  return letters.map((letter) => {
    const script = scriptOf(letter);
    const index = script ? ALPHABETS[script].indexOf(letter) : -1;
    if (!script || index < 0) throw analysisProblems.noAlphabet();
    return ALPHABETS[script][ALPHABETS[script].length - 1 - index];
  });
}

export function findLetters(reading: Reading, word: readonly number[], fit: Fit): Stretches {
  const { codes } = reading;
  const fits = fitTest(reading, fit);
  const found = new Stretches();
  const first = word[0];
  for (let from = 0, last = codes.length - word.length; from <= last; from++) {
    if (codes[from] !== first) continue;
    let matched = 1;
    while (matched < word.length && codes[from + matched] === word[matched]) matched++;
    if (matched === word.length && fits(from, from + matched)) found.add(from, from + matched);
  }
  return found;
}

/** The stretches with the word's letters in any order, its own among them. */
export function findAnagrams(reading: Reading, word: readonly number[], fit: Fit): Stretches {
  const { codes } = reading;
  const fits = fitTest(reading, fit);
  const found = new Stretches();
  const { length } = word;
  const spare = new Int32Array(reading.barrier + 1);
  // A sum of scrambled letters is blind to their order, and slides along with no branch to mispredict.
  const weights = spare.map((_, code) =>
    Math.imul(Math.imul(code + 1, 0x9e3779b1) >>> 7, 2 * code + 0x85ebca6b),
  );
  const wanted = word.reduce((sum, code) => (sum + weights[code]) | 0, 0);
  for (let from = 0; (from = nextOfWeight(codes, weights, length, wanted, from)) >= 0; from++) {
    const to = from + length;
    if (fits(from, to) && holds(word, codes.subarray(from, to), 'any', spare)) found.add(from, to);
  }
  return found;
}

/** A sieve: where the next `length` letters from `from` on weigh `wanted`, or -1. */
function nextOfWeight(
  codes: Uint16Array,
  weights: Int32Array,
  length: number,
  wanted: number,
  from: number,
): number {
  if (from + length > codes.length) return -1;
  let rest = wanted;
  for (let at = from; at < from + length - 1; at++) rest = (rest - weights[codes[at]]) | 0;
  for (let last = from + length - 1; last < codes.length; from++, last++) {
    rest = (rest - weights[codes[last]]) | 0;
    if (!rest) return from;
    rest = (rest + weights[codes[from]]) | 0;
  }
  return -1;
}

export interface Acrostic {
  unit: Exclude<Level, 'book'>;
  /** Which letter of each unit, from 1. */
  nth: number;
  fromEnd: boolean;
}

/** The index of the letter that a unit gives to an acrostic, or -1 if the unit is too short. */
export function acrosticLetter(starts: Uint32Array, unit: number, { nth, fromEnd }: Acrostic): number {
  if (starts[unit + 1] - starts[unit] < nth) return -1;
  return fromEnd ? starts[unit + 1] - nth : starts[unit] + nth - 1;
}

/** The runs of units that spell any of `spellings`, which have one length: a word, its reverse, or both. */
export function findAcrostics(
  reading: Reading,
  spellings: readonly (readonly number[])[],
  acrostic: Acrostic,
): Stretches {
  const starts = reading.starts(acrostic.unit);
  const letters = new Int32Array(starts.length - 1);
  for (let unit = 0; unit < letters.length; unit++) {
    const at = acrosticLetter(starts, unit, acrostic);
    letters[unit] = at < 0 ? -1 : reading.codes[at];
  }
  const [one, other = one] = spellings;
  const spells = (word: readonly number[], first: number): boolean =>
    letters[first] === word[0] && word.every((code, step) => letters[first + step] === code);
  const found = new Stretches();
  for (let first = 0; first + one.length <= letters.length; first++) {
    if (letters[first] !== one[0] && letters[first] !== other[0]) continue;
    if (spells(one, first) || spells(other, first)) found.add(starts[first], starts[first + one.length]);
  }
  return found;
}

export type LetterOrder = 'adjacent' | 'ordered' | 'any';

function holds(
  whole: ArrayLike<number>,
  part: ArrayLike<number>,
  order: LetterOrder,
  spare: Int32Array,
): boolean {
  if (part.length > whole.length) return false;
  let matched = 0;
  if (order === 'any') {
    for (let at = 0; at < whole.length; at++) spare[whole[at]]++;
    while (matched < part.length && spare[part[matched]] > 0) spare[part[matched++]]--;
    for (let at = 0; at < whole.length; at++) spare[whole[at]] = 0;
  } else if (order === 'ordered') {
    for (let at = 0; at < whole.length; at++) if (whole[at] === part[matched]) matched++;
  } else {
    for (let from = 0; from + part.length <= whole.length && matched < part.length; from++) {
      for (matched = 0; matched < part.length && whole[from + matched] === part[matched];) matched++;
    }
  }
  return matched === part.length;
}

/** The first use of each of the text's words that lies in the given word or, if `containing`, holds it. */
export function findRelatedWords(
  reading: Reading,
  word: readonly number[],
  containing: boolean,
  order: LetterOrder,
): Stretches {
  const starts = reading.starts('word');
  const given = Uint16Array.from(word);
  const spare = new Int32Array(reading.barrier + 1);
  const found = new Stretches();
  for (const first of spellingsOf(reading, 'word').firsts) {
    const form = reading.codes.subarray(starts[first], starts[first + 1]);
    if (containing ? holds(form, given, order, spare) : holds(given, form, order, spare))
      found.add(starts[first], starts[first + 1]);
  }
  return found;
}
