import type { ElsQuery, SkipRange } from './query.ts';

/** How often each letter code occurs. */
export function countLetters(codes: Uint16Array, alphabetSize: number): Uint32Array {
  const counts = new Uint32Array(alphabetSize);
  for (let position = 0; position < codes.length; position++) counts[codes[position]]++;
  return counts;
}

/** The number of ways to lay the word on the text. */
export function placements(letterCount: number, { word, direction, minSkip, maxSkip }: ElsQuery): number {
  const skips = Math.max(0, maxSkip - minSkip + 1);
  const perSkip = letterCount - ((word.length - 1) * (minSkip + maxSkip)) / 2;
  return skips && skips * perSkip * (direction === 'both' ? 2 : 1);
}

/** The count that chance would give if the same letters stood in random order. */
export function expectedCount(counts: Uint32Array, letterCount: number, query: ElsQuery): number {
  const chance = query.word.reduce((product, code) => (product * (counts[code] ?? 0)) / letterCount, 1);
  return chance * placements(letterCount, query);
}

const MOST_BINS = 25;
const ROUND_STEPS = [1, 2, 2.5, 5, 10];

/** Divides the skips into runs of one round length, for the chart. */
export function skipBins({ minSkip, maxSkip }: SkipRange): SkipRange[] {
  const least = Math.max(1, (maxSkip - minSkip + 1) / MOST_BINS);
  const power = 10 ** Math.floor(Math.log10(least));
  const width = Math.ceil(power * (ROUND_STEPS.find((step) => step * power >= least) ?? 10));
  const bins: SkipRange[] = [];
  for (let from = minSkip; from <= maxSkip; from += width) {
    bins.push({ minSkip: from, maxSkip: Math.min(maxSkip, from + width - 1) });
  }
  return bins;
}
