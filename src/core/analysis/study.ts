import {
  findSequence,
  findValue,
  singular,
  unitStarts,
  type UnitCounting,
  type ValueUnit,
} from '../gematria/find-value.ts';
import { runningValues } from '../gematria/running-values.ts';
import {
  findAcrostics,
  findAnagrams,
  findLetters,
  findRelatedWords,
  type Acrostic,
  type LetterOrder,
} from './patterns.ts';
import { findPointed, type PointedQuery } from './pointed.ts';
import type { Reading, Unit } from './reading.ts';
import { spellingsOf } from './spellings.ts';
import type { Fit, Stretches } from './stretches.ts';
import { alphabetRanks, findAlphabetRuns, findPalindromes } from './symmetries.ts';
import { lastAtMost } from '../sorted.ts';

/** Every search whose hits are stretches of a reading. Words are given as codes of its alphabet. */
export type StretchQuery =
  | { kind: 'value'; value: number; unit: ValueUnit }
  | { kind: 'sequence'; values: number[]; unit: Unit; inProportion: boolean }
  | { kind: 'letters' | 'anagram'; word: number[]; fit: Fit }
  | ({ kind: 'acrostic'; spellings: number[][] } & Acrostic)
  | { kind: 'related'; word: number[]; containing: boolean; order: LetterOrder }
  | ({ kind: 'pointed' } & PointedQuery)
  | { kind: 'palindrome'; least: number; fit: Fit }
  | { kind: 'steps'; least: number; step: number; fit: Fit };

export function findStretches(reading: Reading, query: StretchQuery, counting: UnitCounting): Stretches {
  switch (query.kind) {
    case 'value':
      return findValue(reading, query.value, query.unit, counting);
    case 'sequence':
      return findSequence(reading, query, counting);
    case 'letters':
      return findLetters(reading, query.word, query.fit);
    case 'anagram':
      return findAnagrams(reading, query.word, query.fit);
    case 'acrostic':
      return findAcrostics(reading, query.spellings, query);
    case 'related':
      return findRelatedWords(reading, query.word, query.containing, query.order);
    case 'pointed':
      return findPointed(reading, query);
    case 'palindrome':
      return findPalindromes(reading, query.least, query.fit);
    case 'steps':
      return findAlphabetRuns(reading, query.least, query.step, query.fit);
  }
}

export const HIT_ORDERS = ['place', 'found', 'letters', 'value'] as const;

export interface Picking {
  limit: number;
  /** Which hits are kept if there are too many: `found` is alphabetical, and `letters` is longest first. */
  order?: (typeof HIT_ORDERS)[number];
  /** Keep one hit of each spelling; with `stems`, drop also those that only add a prefix to another hit. */
  distinct?: 'spellings' | 'stems';
}

export interface StretchFindings {
  /** Before and after duplicates are dropped. */
  found: number;
  total: number;
  from: Int32Array;
  to: Int32Array;
  /** NaN where a letter has no value. */
  values: Float64Array;
  /** How often each row's spelling was found, where rows stand for spellings. */
  counts?: Uint32Array;
  /** How many places could have matched, in a search by value. */
  candidates?: number;
  unvalued: string[];
}

/** The letters that Hebrew puts before a word: and, the, in, like, to, from, that. */
const PREFIX = /^[והבכלמש]/;
const MOST_PREFIXES = 3;

function addsPrefix(spelling: string, others: Map<string, unknown>, depth = MOST_PREFIXES): boolean {
  if (!depth || spelling.length < 3 || !PREFIX.test(spelling)) return false;
  return others.has(spelling.slice(1)) || addsPrefix(spelling.slice(1), others, depth - 1);
}

export function study(
  reading: Reading,
  query: StretchQuery,
  counting: UnitCounting,
  picking: Picking,
): StretchFindings {
  const hits = findStretches(reading, query, counting);
  const { sums, gaps, unvalued } = runningValues(reading, counting);
  const valueOf = (hit: number): number => sums[hits.to(hit)] - sums[hits.from(hit)];
  const lengthOf = (hit: number): number => hits.to(hit) - hits.from(hit);
  const byPlace = (a: number, b: number): number =>
    reading.position(hits.from(a)) - reading.position(hits.from(b)) || lengthOf(a) - lengthOf(b);

  let rows: Uint32Array = new Uint32Array(hits.count);
  for (let hit = 0; hit < hits.count; hit++) rows[hit] = hit;
  if (query.kind === 'palindrome' || reading.course.columns) rows.sort(byPlace);

  let countOf: ((hit: number) => number) | undefined;
  if (picking.distinct) {
    const spellings = new Map<string, number[]>();
    for (const hit of rows) {
      const spelling = reading.spell(hits.at(hit), query.kind === 'pointed').replaceAll('־', ' ');
      if (!spellings.get(spelling)?.push(hit)) spellings.set(spelling, [hit]);
    }
    const bare = new Map(
      [...spellings].map(([spelling, alike]) => [reading.spell(hits.at(alike[0])), spelling]),
    );
    const groups = [...spellings.values()].filter(
      ([hit]) => picking.distinct !== 'stems' || !addsPrefix(reading.spell(hits.at(hit)), bare),
    );
    const sizes = new Map(groups.map((alike) => [alike[0], alike.length]));
    rows = Uint32Array.from(sizes.keys());
    countOf = (hit) => sizes.get(hit) ?? 0;
  }
  if (query.kind === 'related') {
    const { ids, counts } = spellingsOf(reading, 'word');
    countOf = (hit) => counts[ids[lastAtMost(reading.starts('word'), hits.from(hit))]];
  }

  const total = rows.length;
  if (total > picking.limit && picking.order && picking.order !== 'place') {
    const compare = {
      found: alphabetically(reading, hits),
      letters: (a: number, b: number) => lengthOf(b) - lengthOf(a),
      value: (a: number, b: number) => valueOf(a) - valueOf(b),
    }[picking.order];
    rows.sort((a, b) => compare(a, b) || byPlace(a, b));
  }
  const kept = rows.subarray(0, picking.limit);
  const unit =
    query.kind === 'value' ? singular(query.unit) : query.kind === 'sequence' ? query.unit : undefined;
  return {
    found: hits.count,
    total,
    from: Int32Array.from(kept, (hit) => hits.from(hit)),
    to: Int32Array.from(kept, (hit) => hits.to(hit)),
    values: Float64Array.from(kept, (hit) =>
      gaps && gaps[hits.to(hit)] > gaps[hits.from(hit)] ? NaN : valueOf(hit),
    ),
    counts: countOf && kept.map(countOf),
    candidates: unit && unitStarts(reading, unit, counting).length - 1,
    unvalued,
  };
}

function alphabetically(reading: Reading, hits: Stretches): (a: number, b: number) => number {
  const ranks = alphabetRanks(reading.alphabet);
  return (a, b) => {
    let [inA, inB] = [hits.from(a), hits.from(b)];
    for (; inA < hits.to(a) && inB < hits.to(b); inA++, inB++) {
      if (reading.codes[inA] !== reading.codes[inB])
        return ranks[reading.codes[inA]] - ranks[reading.codes[inB]];
    }
    return hits.to(a) - inA - (hits.to(b) - inB);
  };
}
