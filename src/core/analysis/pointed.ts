import { elsProblems } from '../els/query.ts';
import { foldClusters } from '../text/fold.ts';
import { lettersOfFolded } from '../text/letters.ts';
import { POINT_BITS, TRAIT, traitsOf } from './letter-text.ts';
import { analysisProblems } from './problems.ts';
import type { Reading } from './reading.ts';
import { fitTest, Stretches, type Fit } from './stretches.ts';

export interface PointedQuery {
  /** Letters with their points; `?` is any letter. */
  pattern: string;
  /** Exactly these points; at least these points; or these letters with any pointing but that. */
  points: 'exact' | 'typed' | 'except';
  ignoreDagesh: boolean;
  /** A maqqef, typed as ־ or -, matches only a maqqef, and a space only a space. */
  heedMaqqef: boolean;
  fit: Fit;
}

interface PatternLetter {
  /** -1 for any letter. */
  code: number;
  points: number;
  after?: 'space' | 'maqqef';
}

export function readPattern(pattern: string, alphabet: readonly string[]): PatternLetter[] {
  const letters: PatternLetter[] = [];
  const typed = pattern.trim();
  for (const { from, to, folded } of foldClusters(typed)) {
    const previous = letters.at(-1);
    if (previous && /^[\s־-]/.test(folded))
      previous.after = /\s/.test(folded) ? (previous.after ?? 'space') : 'maqqef';
    for (const letter of folded === '?' ? [folded] : lettersOfFolded(folded)) {
      if (letter !== '?' && !alphabet.includes(letter)) throw elsProblems.foreignLetters([letter]);
      letters.push({ code: alphabet.indexOf(letter), points: traitsOf(typed.slice(from, to)) & POINT_BITS });
    }
  }
  if (!letters.length) throw analysisProblems.emptyPattern();
  return letters;
}

export function findPointed(reading: Reading, query: PointedQuery): Stretches {
  const { codes, traits, barrier } = reading;
  const letters = readPattern(query.pattern, reading.alphabet);
  const heeded = POINT_BITS & ~(query.ignoreDagesh ? TRAIT.dagesh : 0);
  const edges = query.fit === 'across' ? undefined : reading.wordEdges();
  const isWhole = query.fit === 'whole' ? fitTest(reading, 'whole') : () => true;

  const hasLetter = ({ code, after }: PatternLetter, at: number, isLast: boolean): boolean => {
    if (code < 0 ? codes[at] === barrier : codes[at] !== code) return false;
    if (edges && !isLast && Boolean(edges[at + 1]) !== Boolean(after)) return false;
    const heedsJoin = query.heedMaqqef && (after !== undefined || (isLast && query.fit === 'whole'));
    return !heedsJoin || Boolean(traits[at] & TRAIT.maqqefAfter) === (after === 'maqqef');
  };
  const hasPoints = ({ code, points }: PatternLetter, at: number): boolean => {
    // A bare ? stands for any letter with any points.
    const compared = query.points === 'exact' && (code >= 0 || points) ? heeded : points & heeded;
    return (traits[at] & compared) === (points & heeded);
  };

  const found = new Stretches();
  const anchor = Math.max(
    0,
    letters.findIndex(({ code }) => code >= 0),
  );
  const anchorCode = letters[anchor].code;
  const last = letters.length - 1;
  for (let from = 0; from + last < codes.length; from++) {
    if (anchorCode >= 0 && codes[from + anchor] !== anchorCode) continue;
    let step = 0;
    while (step <= last && hasLetter(letters[step], from + step, step === last)) step++;
    if (step <= last || !isWhole(from, from + step)) continue;
    for (step = 0; step <= last && hasPoints(letters[step], from + step);) step++;
    if (step > last !== (query.points === 'except')) found.add(from, from + letters.length);
  }
  return found;
}
