import { lastAtMost } from '../sorted.ts';
import type { Section } from './sections.ts';
import type { Tally } from './tally.ts';

/** The slices into which a dispersion plot cuts the range. */
export const DISPERSION_SLICES = 500;

export interface Distribution {
  key: string;
  word: string;
  total: number;
  bySection: number[];
  /** The slices of the range in which the word occurs. */
  slices: number[];
}

export function distributionOf(tally: Tally, sections: readonly Section[], key: string): Distribution {
  const tokens = tally.tokensOf(key);
  const starts = sections.map(({ from }) => from);
  const bySection = sections.map(() => 0);
  const pieceStarts = tally.scope.map(({ from }) => from);
  let length = 0;
  const wordsBefore = tally.scope.map(({ from, to }) => (length += to - from) - (to - from));
  const slices = new Set<number>();
  for (const token of tokens) {
    bySection[lastAtMost(starts, token)]++;
    const piece = lastAtMost(pieceStarts, token);
    slices.add(Math.floor(((wordsBefore[piece] + token - pieceStarts[piece]) / length) * DISPERSION_SLICES));
  }
  return {
    key,
    word: tally.entries[tally.find(key)]?.word ?? key,
    total: tokens.length,
    bySection,
    slices: [...slices],
  };
}
