import { Random } from '../random.ts';

/** The text's letters in a random order that depends only on the seed and the trial's number. */
export function shuffledLetters(codes: Uint16Array, seed: number, trial: number): Uint16Array {
  const shuffled = codes.slice();
  new Random(seed, trial).shuffle(shuffled);
  return shuffled;
}

export interface ChanceVerdict {
  /** The count in each shuffle. */
  counts: number[];
  /** How many shuffles gave at least, and at most, the real count. */
  atLeast: number;
  atMost: number;
  verdict: 'ordinary' | 'high' | 'low';
}

/** Each tail has half of the customary 5%. */
const TAIL = 0.025;

/** Hits share letters, so their count spreads far wider than a Poisson count would. Only its rank means anything. */
export function judgeCount(found: number, counts: number[]): ChanceVerdict {
  const atLeast = counts.filter((count) => count >= found).length;
  const atMost = counts.filter((count) => count <= found).length;
  const isRare = (others: number): boolean => (others + 1) / (counts.length + 1) <= TAIL;
  const verdict = isRare(atLeast) ? 'high' : isRare(atMost) ? 'low' : 'ordinary';
  return { counts, atLeast, atMost, verdict };
}
