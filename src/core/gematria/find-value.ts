import { TRAIT } from '../analysis/letter-text.ts';
import type { Reading, Unit } from '../analysis/reading.ts';
import { Stretches } from '../analysis/stretches.ts';
import { runningValues, type Counting, type RunningValues } from './running-values.ts';

/** A plural is a run of one or more. */
export const VALUE_UNITS = ['word', 'words', 'letters', 'verse', 'verses', 'chapter', 'chapters'] as const;
export type ValueUnit = (typeof VALUE_UNITS)[number];

export interface UnitCounting extends Counting {
  /** Words that a maqqef joins are one word. */
  joinMaqqef?: boolean;
}

export const singular = (unit: ValueUnit): Unit => unit.replace(/s$/, '') as Unit;

export function unitStarts(reading: Reading, unit: Unit, { joinMaqqef }: UnitCounting): Uint32Array {
  const starts = reading.starts(unit);
  if (unit !== 'word' || !joinMaqqef) return starts;
  const joined = new Uint32Array(starts.length);
  let count = 1;
  for (let word = 1; word < starts.length; word++) {
    const isLast = word === starts.length - 1;
    if (isLast || !(reading.traits[starts[word] - 1] & TRAIT.maqqefAfter)) joined[count++] = starts[word];
  }
  return joined.subarray(0, count);
}

const lastLows = new WeakMap<Float64Array, { starts: Uint32Array; lows: Int32Array }>();

/** The low 32 bits of the sum before each unit. Integers side by side sift several times faster than the sums. */
function lowSums(sums: Float64Array, starts: Uint32Array): Int32Array {
  const known = lastLows.get(sums);
  if (known?.starts === starts) return known.lows;
  const lows = new Int32Array(starts.length);
  for (let unit = 0; unit < lows.length; unit++) lows[unit] = sums[starts[unit]];
  lastLows.set(sums, { starts, lows });
  return lows;
}

const LARGEST_RING = 2 ** 16;
/** How far the sums may rise while the ring is filled ahead of the search. */
const RING_LEAD = 2 ** 12;

/**
 * Looks up where a run must start, in a ring of the latest sums. That spares the branches of a moving window.
 * Filling and looking up take turns, since a read that follows a scattered write has to wait for it.
 */
function findRuns(
  { sums, gaps }: Pick<RunningValues, 'sums' | 'gaps'>,
  starts: Uint32Array,
  target: number,
  ofLetters: boolean,
): Stretches {
  const found = new Stretches();
  const lows = lowSums(sums, starts);
  // A look into the long columns misses the cache, and for all hits that costs more than the search.
  const lowsAreWhole = sums[sums.length - 1] + target < 2 ** 32;
  const startOf = (unit: number): number => (ofLetters ? unit : starts[unit]);
  const ring = new Int32Array(1 << (32 - Math.clz32(target + RING_LEAD)));
  for (let block = 0, next; block < lows.length; block = next) {
    next = fillRing(lows, ring, block);
    for (let end = block; (end = nextRunEnd(lows, ring, target, end, next)) < next; end++) {
      const from = startOf(ring[(lows[end] - target) & (ring.length - 1)]);
      const to = startOf(end);
      if ((lowsAreWhole || sums[to] - sums[from] === target) && (!gaps || gaps[from] === gaps[to]))
        found.add(from, to);
    }
  }
  return found;
}

/** Enters units from `unit` on, and returns the first that it left out. */
function fillRing(lows: Int32Array, ring: Int32Array, unit: number): number {
  const mask = ring.length - 1;
  for (const base = lows[unit]; unit < lows.length && (lows[unit] - base) >>> 0 < RING_LEAD; unit++)
    ring[lows[unit] & mask] = unit;
  return unit;
}

/** A sieve: the next unit from `end` up to `limit` before which a run has the value, in 32 bits. */
function nextRunEnd(lows: Int32Array, ring: Int32Array, target: number, end: number, limit: number): number {
  for (const mask = ring.length - 1; end < limit; end++) {
    const wanted = (lows[end] - target) | 0;
    if (lows[ring[wanted & mask]] === wanted) break;
  }
  return end;
}

/** The stretches with a value. One that holds a letter without a value has none, and is never found. */
export function findValue(
  reading: Reading,
  target: number,
  unit: ValueUnit,
  counting: UnitCounting,
): Stretches {
  const { sums, gaps } = runningValues(reading, counting);
  const starts = unitStarts(reading, singular(unit), counting);
  const isRun = unit !== singular(unit);
  const found = new Stretches();
  if (isRun && target < LARGEST_RING) return findRuns({ sums, gaps }, starts, target, unit === 'letters');
  // Values are positive, so a run that ends later never starts earlier.
  for (let first = 0, end = 1; end < starts.length; end++) {
    const to = starts[end];
    const wanted = sums[to] - target;
    if (!isRun) first = end - 1;
    else if (gaps && gaps[to] !== gaps[starts[end - 1]]) first = end;
    else while (sums[starts[first]] < wanted) first++;
    const from = starts[first];
    if (sums[from] === wanted && (!gaps || gaps[from] === gaps[to])) found.add(from, to);
  }
  return found;
}

/** The runs of consecutive units that have these values or, if `inProportion`, these values times any factor. */
export function findSequence(
  reading: Reading,
  { values, unit, inProportion }: { values: readonly number[]; unit: Unit; inProportion?: boolean },
  counting: UnitCounting,
): Stretches {
  const { sums, gaps } = runningValues(reading, counting);
  const starts = unitStarts(reading, unit, counting);
  const found = new Stretches();
  const valueAt = (index: number): number => sums[starts[index + 1]] - sums[starts[index]];
  const holdsAt = (first: number): boolean => {
    const opening = valueAt(first);
    if (!inProportion && opening !== values[0]) return false;
    for (let step = 1; step < values.length; step++)
      if (valueAt(first + step) * values[0] !== opening * values[step]) return false;
    return !gaps || gaps[starts[first]] === gaps[starts[first + values.length]];
  };
  const lows = lowSums(sums, starts);
  const end = starts.length - values.length;
  for (let first = nextInRatio(lows, values, 0); first < end; first = nextInRatio(lows, values, first + 1))
    if (holdsAt(first)) found.add(starts[first], starts[first + values.length]);
  return found;
}

/** A sieve: the next unit from `first` where the first, second and last of `values` stand in ratio, in 32 bits. */
function nextInRatio(lows: Int32Array, values: readonly number[], first: number): number {
  const count = values.length;
  const [lead, second, last] = [values[0] | 0, values[1] | 0, values[count - 1] | 0];
  for (const end = lows.length - count; first < end; first++) {
    const opening = (lows[first + 1] - lows[first]) | 0;
    const next = (lows[first + 2] - lows[first + 1]) | 0;
    const closing = (lows[first + count] - lows[first + count - 1]) | 0;
    const misfit =
      (Math.imul(next, lead) ^ Math.imul(opening, second)) |
      (Math.imul(closing, lead) ^ Math.imul(opening, last));
    if (!misfit) break;
  }
  return first;
}
