import { compactness, rowWidths } from './cylinder.ts';
import { TRIPLES, UNMOVED, type Perturbed, type Sequence } from './perturbed.ts';

/** c(w, w') is `rank` / `of`. */
export interface Proximity {
  rank: number;
  of: number;
}

export const LEAST_TRIPLES = 10;

/** Ω, but for the division by the text's length, which changes no rank. */
export function closeness(as: readonly Sequence[], bs: readonly Sequence[]): number {
  let sum = 0;
  for (const a of as) {
    for (const b of bs) {
      const overlap = Math.min(a.last, b.last) - Math.max(a.first, b.first) + 1;
      if (overlap <= 0) continue;
      let sigma = 0;
      for (const width of [...rowWidths(a), ...rowWidths(b)]) sigma += 1 / compactness(a, b, width);
      sum += overlap * sigma;
    }
  }
  return sum;
}

/** The triples at which both words occur. */
export function sharedTriples(a: Perturbed, b: Perturbed): number[] {
  return Array.from({ length: TRIPLES }, (_, triple) => triple).filter(
    (triple) => a[triple].length && b[triple].length,
  );
}

/** Says quickly whether a triple's Ω is above (1) or below (-1) the unmoved one's, or 0 if it cannot tell. */
export type Referee = (a: Perturbed, b: Perturbed) => (triple: number) => number;

export function proximity(a: Perturbed, b: Perturbed, referee?: Referee): Proximity | undefined {
  if (!a[UNMOVED].length || !b[UNMOVED].length) return undefined;
  const triples = sharedTriples(a, b);
  if (triples.length < LEAST_TRIPLES) return undefined;
  const judge = referee?.(a, b);
  let unmoved: number | undefined;
  const isAsClose = (triple: number): boolean => {
    const verdict = triple === UNMOVED ? 1 : (judge?.(triple) ?? 0);
    return verdict
      ? verdict > 0
      : closeness(a[triple], b[triple]) >= (unmoved ??= closeness(a[UNMOVED], b[UNMOVED]));
  };
  return { rank: triples.filter(isAsClose).length, of: triples.length };
}
