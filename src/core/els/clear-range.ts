import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import { joinKeys, lowestPosition, skipSize, type HitKey } from './hits.ts';
import type { PlaneSearch } from './planes.ts';
import type { ElsQuery } from './query.ts';

/** The hits whose clear range is not empty, in the order of their keys. Each range is `from[i]` up to `to[i]`. */
export interface ClearRanges {
  keys: Float64Array;
  from: Int32Array;
  to: Int32Array;
}

const HITS_PER_ROUND = 2000;

/** The hits seen so far, by the position at which they start. */
class Starts {
  /** The highest position of the longest hit that starts here, plus one; 0 where none starts. */
  private readonly ends: Int32Array;
  /** A bit for each position at which one starts. */
  private readonly bits: Int32Array;

  constructor(private readonly length: number) {
    this.ends = new Int32Array(length);
    this.bits = new Int32Array((length >> 5) + 1);
  }

  add(from: number, to: number): void {
    this.ends[from] = Math.max(this.ends[from], to);
    this.bits[from >> 5] |= 1 << (from & 31);
  }

  /** The first start at or after a position, or the text's length. */
  next(position: number): number {
    let word = position >> 5;
    let bits = this.bits[word] & (-1 << (position & 31));
    while (!bits && ++word < this.bits.length) bits = this.bits[word];
    return bits ? word * 32 + 31 - Math.clz32(bits & -bits) : this.length;
  }

  /** Just past the nearest hit that starts before a position, or 0. */
  endBefore(position: number): number {
    let word = position >> 5;
    let bits = this.bits[word] & ~(-1 << (position & 31));
    while (!bits && --word >= 0) bits = this.bits[word];
    return bits ? this.ends[word * 32 + 31 - Math.clz32(bits)] : 0;
  }

  widestGap(): number {
    let widest = 0;
    for (let from = 0; from < this.length;) {
      const next = this.next(from);
      widest = Math.max(widest, next - from);
      from = next + 1;
    }
    return widest;
  }
}

/**
 * A hit's clear range runs from just after the end of the nearest hit of a smaller skip that starts before it, to
 * just before the nearest one that starts after it. It is empty if that one starts inside it. Smaller skips count
 * from 2, even where the query starts higher.
 */
export function findClearRanges(search: PlaneSearch, query: ElsQuery): ClearRanges {
  search.setWord(query.word);
  const gaps = query.word.length - 1;
  const starts = new Starts(search.letterCount);
  const found = { keys: [] as number[], from: [] as number[], to: [] as number[] };

  // Once a hit is longer than every gap between starts, no later hit has a clear range.
  for (
    let minSkip = Math.min(2, query.minSkip);
    minSkip <= query.maxSkip && gaps * minSkip < starts.widestGap();
  ) {
    const step = Math.max(search.skipsFor(HITS_PER_ROUND, query.direction), minSkip >> 3);
    const maxSkip = Math.min(query.maxSkip, minSkip + step);
    const keys = search.collect({ minSkip, maxSkip }, query.direction);
    let added = 0;
    for (const key of keys) {
      const size = skipSize(key);
      for (; skipSize(keys[added]) < size; added++) addHit(starts, keys[added], gaps);
      const lowest = lowestPosition(key);
      const to = starts.next(lowest);
      if (size < query.minSkip || to <= lowest + gaps * size) continue;
      found.keys.push(key);
      found.from.push(starts.endBefore(lowest));
      found.to.push(to);
    }
    for (; added < keys.length; added++) addHit(starts, keys[added], gaps);
    minSkip = maxSkip + 1;
  }
  return {
    keys: new Float64Array(found.keys),
    from: new Int32Array(found.from),
    to: new Int32Array(found.to),
  };
}

function addHit(starts: Starts, key: number, gaps: number): void {
  const lowest = lowestPosition(key);
  starts.add(lowest, lowest + gaps * skipSize(key) + 1);
}

export function clearRangeOf(ranges: ClearRanges, key: HitKey): Span | undefined {
  const index = lastAtMost(ranges.keys, key);
  return ranges.keys[index] === key ? { from: ranges.from[index], to: ranges.to[index] } : undefined;
}

/** The `limit` hits with the widest clear ranges. Hits with none follow, from `keys`. */
export function widestFirst(ranges: ClearRanges, keys: Float64Array, limit: number): Float64Array {
  const width = (index: number): number => ranges.to[index] - ranges.from[index];
  const ranked = Uint32Array.from(ranges.keys.keys()).sort((a, b) => width(b) - width(a) || a - b);
  const clear = Float64Array.from(ranked, (index) => ranges.keys[index]);
  return joinKeys([clear, keys.filter((key) => !clearRangeOf(ranges, key))]).slice(0, limit);
}
