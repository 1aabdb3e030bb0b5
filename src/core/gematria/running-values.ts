import { TRAIT } from '../analysis/letter-text.ts';
import { finalForm, type Reading } from '../analysis/reading.ts';
import type { NumberSystem } from './systems.ts';
import { letterValue } from './value.ts';

export interface Counting {
  system: NumberSystem;
  /** A letter with a dagesh counts twice. */
  doubleDagesh?: boolean;
}

/** The value of any stretch of a reading, in one subtraction. */
export interface RunningValues {
  /** The value of all the letters before each index. */
  sums: Float64Array;
  /** How many letters before each index have no value. Absent if all have one. */
  gaps?: Uint32Array;
  unvalued: string[];
}

/** The value of a letter by its code and traits, or 0 if it has none. */
export function letterValuer(
  alphabet: readonly string[],
  { system, doubleDagesh }: Counting,
): (code: number, traits: number) => number {
  // Twice over, for plain and final forms, with a last entry for the barrier.
  const values = Float64Array.from(
    [...alphabet, ''].flatMap((letter) => [letter, finalForm(letter)]),
    (letter) => letterValue(system, letter) ?? 0,
  );
  const iota = letterValue(system, 'ι') ?? 0;
  const special = TRAIT.iotaSubscript | (doubleDagesh ? TRAIT.dagesh : 0);
  return (code, traits) => {
    const value = values[code * 2 + ((traits >> 16) & 1)];
    if (!(traits & special)) return value;
    return traits & TRAIT.iotaSubscript ? value + iota : value * 2;
  };
}

const lastUsed = new WeakMap<Reading, { key: string; values: RunningValues }>();

export function runningValues(reading: Reading, counting: Counting): RunningValues {
  const key = JSON.stringify([counting.system.values, Boolean(counting.doubleDagesh)]);
  const known = lastUsed.get(reading);
  if (known?.key === key) return known.values;

  const { codes, traits, length, alphabet, barrier } = reading;
  const valueOf = letterValuer(alphabet, counting);
  const sums = new Float64Array(length + 1);
  const unvalued = new Set<number>();
  for (let at = 0, sum = 0; at < length; at++) {
    const value = valueOf(codes[at], traits[at]);
    if (!value) unvalued.add(codes[at]);
    sums[at + 1] = sum += value;
  }
  const gaps = unvalued.size ? new Uint32Array(length + 1) : undefined;
  if (gaps) for (let at = 0; at < length; at++) gaps[at + 1] = gaps[at] + (sums[at + 1] === sums[at] ? 1 : 0);
  unvalued.delete(barrier);
  const values = { sums, gaps, unvalued: [...unvalued].map((code) => alphabet[code]) };
  lastUsed.set(reading, { key, values });
  return values;
}
