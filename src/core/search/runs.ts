import { lastAtMost } from '../sorted.ts';
import type { Pair } from './query.ts';
import type { TermMatcher } from './terms.ts';
import type { TextIndex } from './text-index.ts';

/** Runs of words, in order of their starts. Run `i` goes from token `firsts[i]` to token `lasts[i]`. */
export interface Runs {
  firsts: Uint32Array;
  lasts: Uint32Array;
}

function runsWhere({ firsts, lasts }: Runs, keeps: (run: number) => boolean): Runs {
  const kept = firsts.map((_, run) => run).filter(keeps);
  return { firsts: kept.map((run) => firsts[run]), lasts: kept.map((run) => lasts[run]) };
}

/** A phrase lies within one unit. */
export function phraseRuns(index: TextIndex, words: readonly TermMatcher[]): Runs {
  const rarest = words.reduce((best, word, at) => (word.estimate < words[best].estimate ? at : best), 0);
  const candidates = words[rarest].tokens();
  if (words.length === 1) return { firsts: candidates, lasts: candidates };
  const found: number[] = [];
  for (let at = 0; at < candidates.length; at++) {
    const first = candidates[at] - rarest;
    if (first < 0 || first + words.length > index.tokenCount) continue;
    let word = 0;
    while (word < words.length && (word === rarest || words[word].matches(first + word))) word++;
    if (word === words.length && first + word <= index.data.unitTokens[index.unitOfToken(first) + 1])
      found.push(first);
  }
  const firsts = new Uint32Array(found);
  return { firsts, lasts: firsts.map((first) => first + words.length - 1) };
}

export function uniteRuns(a: Runs, b: Runs): Runs {
  const [firsts, lasts]: number[][] = [[], []];
  for (let inA = 0, inB = 0; inA < a.firsts.length || inB < b.firsts.length;) {
    const hasBoth = inA < a.firsts.length && inB < b.firsts.length;
    const order = hasBoth
      ? a.firsts[inA] - b.firsts[inB] || a.lasts[inA] - b.lasts[inB]
      : inA < a.firsts.length
        ? -1
        : 1;
    firsts.push(order <= 0 ? a.firsts[inA] : b.firsts[inB]);
    lasts.push(order <= 0 ? a.lasts[inA] : b.lasts[inB]);
    if (order <= 0) inA++;
    if (order >= 0) inB++;
  }
  return { firsts: new Uint32Array(firsts), lasts: new Uint32Array(lasts) };
}

/** Whether one of `others` stands before or after a run, in its book. Neighbours are at distance 1. */
function nearTest(index: TextIndex, runs: Runs, others: Runs, distance: number): (run: number) => boolean {
  const ends = others.lasts.slice().sort();
  return (run) => {
    const [first, last] = [runs.firsts[run], runs.lasts[run]];
    const book = index.bookAround(first);
    const before = ends[lastAtMost(ends, first - 1)] ?? -Infinity;
    const after = others.firsts[lastAtMost(others.firsts, last) + 1] ?? Infinity;
    return before >= Math.max(book.from, first - distance) || after <= Math.min(book.to - 1, last + distance);
  };
}

/** From each left run to the first right one after it. */
function stretches(index: TextIndex, left: Runs, right: Runs, distance?: number): Runs {
  const [firsts, lasts]: number[][] = [[], []];
  left.firsts.forEach((first, run) => {
    const next = lastAtMost(right.firsts, left.lasts[run]) + 1;
    const end = distance
      ? Math.min(index.bookAround(first).to, left.lasts[run] + distance + 1)
      : index.data.unitTokens[index.unitOfToken(first) + 1];
    if (next === right.firsts.length || right.firsts[next] >= end) return;
    firsts.push(first);
    lasts.push(right.lasts[next]);
  });
  return { firsts: new Uint32Array(firsts), lasts: new Uint32Array(lasts) };
}

export function pairRuns(index: TextIndex, { kind, distance }: Pair, left: Runs, right: Runs): Runs {
  if (kind === 'stretch') return stretches(index, left, right, distance);
  const hasRight = nearTest(index, left, right, distance ?? 0);
  if (kind === 'apart') return runsWhere(left, (run) => !hasRight(run));
  return uniteRuns(runsWhere(left, hasRight), runsWhere(right, nearTest(index, right, left, distance ?? 0)));
}

/** The units in which runs start. */
export function unitsOfRuns(index: TextIndex, { firsts }: Runs): Uint32Array {
  const units = new Uint32Array(Math.min(firsts.length, index.unitCount));
  let count = 0;
  for (let run = 0, end = 0; run < firsts.length; run++) {
    if (firsts[run] < end) continue;
    const unit = (units[count++] = index.unitOfToken(firsts[run]));
    end = index.data.unitTokens[unit + 1];
  }
  return units.subarray(0, count);
}
