import { skipBins } from './expected.ts';
import { joinKeys, lowestPosition, mergeKeys, skipSize } from './hits.ts';
import { WHOLE, type PlaneSearch, type Share } from './planes.ts';
import type { ElsQuery } from './query.ts';

export interface Findings {
  /** The exact count in each of the query's `skipBins`. */
  counts: number[];
  /** The first hits, in the order of their keys. */
  keys: Float64Array;
}

export const totalOf = ({ counts }: Findings): number => counts.reduce((sum, count) => sum + count, 0);

/** Counts every hit, and lists the first `limit`. */
export function findHits(
  search: PlaneSearch,
  query: ElsQuery,
  limit: number,
  share: Share = WHOLE,
): Findings {
  search.setWord(query.word, share);
  const { direction, maxSkip: lastSkip } = query;
  const bins = skipBins(query);
  const binWidth = bins.length > 1 ? bins[1].minSkip - query.minSkip : Infinity;
  const counts = bins.map(() => 0);
  const lists: Float64Array[] = [];
  let listed = 0;
  let { minSkip } = query;

  // A short word's hits are so many that past the limit it is faster to count them unseen.
  while (minSkip <= lastSkip && (listed < limit || !search.countsUnseen)) {
    const wanted = listed < limit ? (limit - listed) * 1.1 + 32 : Infinity;
    const maxSkip = Math.min(lastSkip, minSkip + search.skipsFor(wanted, direction));
    const keys = search.gather({ minSkip, maxSkip }, direction);
    for (let hit = 0; hit < keys.length; hit++)
      counts[((skipSize(keys[hit]) - query.minSkip) / binWidth) | 0]++;
    if (listed < limit) lists.push(keys.sort().subarray(0, limit - listed));
    listed += keys.length;
    minSkip = maxSkip + 1;
  }
  bins.forEach((bin, index) => {
    if (bin.maxSkip < minSkip) return;
    counts[index] += search.count({ ...bin, minSkip: Math.max(minSkip, bin.minSkip) }, direction);
  });
  return { counts, keys: joinKeys(lists) };
}

export function mergeFindings(a: Findings, b: Findings, limit: number): Findings {
  return {
    counts: a.counts.map((count, bin) => count + b.counts[bin]),
    keys: mergeKeys(a.keys, b.keys, limit),
  };
}

/** The `limit` hits with the lowest positions, out of `total`, in that order. */
export function findEarliestHits(
  search: PlaneSearch,
  query: ElsQuery,
  limit: number,
  total: number,
): Float64Array {
  search.setWord(query.word);
  const { letterCount } = search;
  // Hits are twice as dense at the start of the text as on average. Stretches shrink or grow to fit what is found.
  let stretch = Math.ceil((letterCount * limit) / Math.max(1, total) / 2);
  const keys: number[] = [];
  for (let from = 0; from < letterCount && keys.length < limit;) {
    search.restrict({ from, to: Math.min(letterCount, from + stretch) });
    if (stretch > 1 && search.count(query, query.direction) > 2 * limit) {
      stretch = Math.ceil(stretch / 2);
      continue;
    }
    const found = search.collect(query, query.direction);
    for (const key of found) keys.push(key);
    from += stretch;
    if (found.length < limit / 4) stretch *= 2;
  }
  keys.sort((a, b) => lowestPosition(a) - lowestPosition(b) || a - b);
  return Float64Array.from(keys.slice(0, limit));
}
