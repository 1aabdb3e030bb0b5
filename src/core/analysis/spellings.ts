import type { Reading, Unit } from './reading.ts';

/** Which units have the same letters. */
export interface Spellings {
  /** For each unit, the number of its spelling. */
  ids: Uint32Array;
  /** For each spelling, its first unit and how many have it. */
  firsts: Uint32Array;
  counts: Uint32Array;
}

const known = new WeakMap<Uint32Array, Spellings>();

export function spellingsOf(reading: Reading, unit: Unit): Spellings {
  const starts = reading.starts(unit);
  const spellings = known.get(starts) ?? intern(reading.codes, starts);
  known.set(starts, spellings);
  return spellings;
}

/** An open hash table over the letters, since making a string of every word would cost ten times as much. */
function intern(codes: Uint16Array, starts: Uint32Array): Spellings {
  const count = starts.length - 1;
  const bits = Math.ceil(Math.log2(count + 1)) + 1;
  const table = new Int32Array(2 ** bits).fill(-1);
  const [ids, firsts, counts] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
  let distinct = 0;

  const areAlike = (a: number, b: number): boolean => {
    const length = starts[a + 1] - starts[a];
    if (length !== starts[b + 1] - starts[b]) return false;
    for (let at = 0; at < length; at++) if (codes[starts[a] + at] !== codes[starts[b] + at]) return false;
    return true;
  };

  for (let unit = 0; unit < count; unit++) {
    let hash = 0;
    for (let at = starts[unit]; at < starts[unit + 1]; at++)
      hash = Math.imul(hash + codes[at] + 1, 0x9e3779b1);
    let slot = hash >>> (32 - bits);
    while (table[slot] >= 0 && !areAlike(firsts[table[slot]], unit)) slot = (slot + 1) & (table.length - 1);
    if (table[slot] < 0) firsts[(table[slot] = distinct++)] = unit;
    counts[(ids[unit] = table[slot])]++;
  }
  return { ids, firsts: firsts.slice(0, distinct), counts: counts.slice(0, distinct) };
}
