import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';

/** Sets of numbers, as ascending arrays. */

function sift(a: Uint32Array, b: Uint32Array, keepsShared: boolean): Uint32Array {
  const kept = new Uint32Array(a.length);
  let count = 0;
  for (let inA = 0, inB = 0; inA < a.length; inA++) {
    while (inB < b.length && b[inB] < a[inA]) inB++;
    if ((inB < b.length && b[inB] === a[inA]) === keepsShared) kept[count++] = a[inA];
  }
  return kept.subarray(0, count);
}

export const intersect = (a: Uint32Array, b: Uint32Array): Uint32Array => sift(a, b, true);
export const subtract = (a: Uint32Array, b: Uint32Array): Uint32Array => sift(a, b, false);

export function concatenate(parts: readonly Uint32Array[]): Uint32Array {
  const all = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let end = 0;
  for (const part of parts) all.set(part, (end += part.length) - part.length);
  return all;
}

export const unite = (a: Uint32Array, b: Uint32Array): Uint32Array => concatenate([a, subtract(b, a)]).sort();

export const sliceOf = (values: Uint32Array, { from, to }: Span): Uint32Array =>
  values.subarray(lastAtMost(values, from - 1) + 1, lastAtMost(values, to - 1) + 1);

export const upTo = (count: number): Uint32Array => new Uint32Array(count).map((_, at) => at);

/** How much of a span lies in some others, which do not overlap each other. */
export const overlap = (span: Span, others: readonly Span[]): number =>
  others.reduce(
    (sum, { from, to }) => sum + Math.max(0, Math.min(to, span.to) - Math.max(from, span.from)),
    0,
  );
