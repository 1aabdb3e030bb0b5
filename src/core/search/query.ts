import { formatNumber } from '../messages.ts';
import { defineProblems, type Problem } from '../problem.ts';
import type { Span } from '../text/types.ts';

export const MAX_DISTANCE = 1000;
export const MAX_QUERY_LENGTH = 2000;
export const MAX_NESTING = 50;

/** One word. Its span tells where it stands in the query. */
export interface Term extends Span {
  kind: 'term';
  /** Letters, with `*`, `?` and `[classes]`. */
  word?: string;
  /** In a phrase, a `?` at the end of a word may be a question mark. */
  isQuoted?: boolean;
  /** A Strong's number, or a word of the dictionary. */
  lemma?: string;
  morph?: string;
}

export interface Pair {
  kind: 'near' | 'apart' | 'stretch';
  left: Query;
  right: Query;
  /** In words. A stretch without one stays within its unit. */
  distance?: number;
}

export interface Pattern {
  kind: 'regex' | 'literal';
  source: string;
}

export type Query =
  | Term
  | Pair
  | Pattern
  | { kind: 'phrase'; terms: Term[] }
  | { kind: 'and' | 'or'; parts: Query[] }
  | { kind: 'not'; part: Query };

const place = (at: number): string => formatNumber(at + 1);

/** The first argument of each is the offset at which the query breaks. */
export const queryProblems = defineProblems('queryProblems', {
  empty: (_at: number) => 'Type a word to search for.',
  tooLong: (at: number) => `A query can have at most ${formatNumber(at)} characters.`,
  tooDeep: (at: number) => `At character ${place(at)}, brackets are nested more than ${MAX_NESTING} deep.`,
  unclosed: (at: number, sign: string) => `The ${sign} at character ${place(at)} is never closed.`,
  unopened: (at: number, sign: string) => `The ${sign} at character ${place(at)} closes nothing.`,
  wordExpected: (at: number) => `A word is missing at character ${place(at)}.`,
  badDistance: (at: number) =>
    `At character ${place(at)}, give a distance of 1 to ${formatNumber(MAX_DISTANCE)} words, as in NEAR/5.`,
  badOperand: (at: number) =>
    `The distance at character ${place(at)} needs a word, a phrase, or several joined by OR, on each side.`,
  badRegex: (at: number, reason: string) =>
    `The regular expression at character ${place(at)} is not valid: ${reason}.`,
});

/** Where the query breaks, if that is what the problem is about. */
export const offsetOfProblem = ({ data }: Problem): number | undefined =>
  data.area === 'queryProblems' ? (data.args[0] as number) : undefined;

/** A query and all its parts. */
export function partsOf(query: Query): Query[] {
  if ('parts' in query) return [query, ...query.parts.flatMap(partsOf)];
  if ('left' in query) return [query, ...partsOf(query.left), ...partsOf(query.right)];
  if (query.kind === 'not') return [query, ...partsOf(query.part)];
  return query.kind === 'phrase' ? [query, ...query.terms] : [query];
}

export const isPattern = (query: Query): query is Pattern => 'source' in query;

/** Whether its hits are runs of words, between which a distance can be measured. */
export const isPlaced = (query: Query): boolean =>
  partsOf(query).every((part) => !isPattern(part) && part.kind !== 'and' && part.kind !== 'not');

/** The same query with each phrase taken apart into its words. */
export function inAnyOrder(query: Query): Query {
  if (query.kind === 'phrase') return { kind: 'and', parts: query.terms };
  return 'parts' in query ? { ...query, parts: query.parts.map(inAnyOrder) } : query;
}
