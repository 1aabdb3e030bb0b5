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

const LARGEST_RING = 2 ** 16;

/** Looks up where a run must start, in a ring of the latest sums. That spares the branches of a moving window. */
function findRuns(
  { sums, gaps }: Pick<RunningValues, 'sums' | 'gaps'>,
  starts: Uint32Array,
  target: number,
): Stretches {
  const found = new Stretches();
  const mask = (1 << (32 - Math.clz32(target))) - 1;
  const ring = new Int32Array(mask + 1);
  for (let end = 1; end < starts.length; end++) {
    const to = starts[end] | 0;
    const sum = sums[to];
    const low = sum | 0;
    const from = ring[(low - target) & mask];
    if (sum - sums[from] === target && (!gaps || gaps[from] === gaps[to])) found.add(from, to);
    ring[low & mask] = to;
  }
  return found;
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
  if (isRun && target < LARGEST_RING) return findRuns({ sums, gaps }, starts, target);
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
  const [lead, second] = values;
  for (let first = 0; first + values.length < starts.length; first++) {
    const opening = sums[starts[first + 1]] - sums[starts[first]];
    if (!inProportion && opening !== lead) continue;
    if ((sums[starts[first + 2]] - sums[starts[first + 1]]) * lead !== opening * second) continue;
    let step = 2;
    while (
      step < values.length &&
      (sums[starts[first + step + 1]] - sums[starts[first + step]]) * lead === opening * values[step]
    )
      step++;
    const [from, to] = [starts[first], starts[first + values.length]];
    if (step === values.length && (!gaps || gaps[from] === gaps[to])) found.add(from, to);
  }
  return found;
}
