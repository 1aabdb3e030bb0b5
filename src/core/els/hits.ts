import type { Span } from '../text/types.ts';

/** `start` is the word's first letter; a negative `skip` reads backwards. */
export interface Hit {
  start: number;
  skip: number;
}

export const MAX_LETTERS = 2 ** 26;
const SKIP_UNIT = MAX_LETTERS * 2;

/**
 * A hit packed into one number, so that lists of hits are typed arrays, and their numeric order is the order of
 * results: smallest skip, then lowest position, then forwards first.
 */
export type HitKey = number;

export const hitKey = (size: number, lowest: number, backwards: boolean): HitKey =>
  size * SKIP_UNIT + lowest * 2 + (backwards ? 1 : 0);

/** The skip without its sign. */
export const skipSize = (key: HitKey): number => Math.floor(key / SKIP_UNIT);
export const lowestPosition = (key: HitKey): number => (key - skipSize(key) * SKIP_UNIT) >> 1;

export function unpackHit(key: HitKey, wordLength: number): Hit {
  const size = skipSize(key);
  const rest = key - size * SKIP_UNIT;
  const lowest = rest >> 1;
  return rest & 1 ? { start: lowest + (wordLength - 1) * size, skip: -size } : { start: lowest, skip: size };
}

/** From the hit's lowest position to just past its highest. */
export function spanOfHit({ start, skip }: Hit, wordLength: number): Span {
  const end = start + (wordLength - 1) * skip;
  return { from: Math.min(start, end), to: Math.max(start, end) + 1 };
}

export function positionsOfHit({ start, skip }: Hit, wordLength: number): number[] {
  return Array.from({ length: wordLength }, (_, letter) => start + letter * skip);
}

export function joinKeys(lists: readonly Float64Array[]): Float64Array {
  const keys = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  let end = 0;
  for (const list of lists) keys.set(list, (end += list.length) - list.length);
  return keys;
}

/** The first `limit` keys of two ascending lists. */
export function mergeKeys(a: Float64Array, b: Float64Array, limit: number): Float64Array {
  const keys = new Float64Array(Math.min(limit, a.length + b.length));
  for (let at = 0, inA = 0, inB = 0; at < keys.length; at++) {
    keys[at] = inB === b.length || (inA < a.length && a[inA] < b[inB]) ? a[inA++] : b[inB++];
  }
  return keys;
}
