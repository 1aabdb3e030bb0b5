import { stage, type JobControl } from '#core/job.ts';
import { messageOf, Problem } from '#core/problem.ts';
import type { VerseRange } from '#core/references/osis.ts';
import type { Findings, ListingOptions, SearchRequest, TextCount } from '#core/search/findings.ts';
import { parseQuery } from '#core/search/parse.ts';
import { isPattern, offsetOfProblem, partsOf } from '#core/search/query.ts';
import { resolveScope } from '#core/search/scope.ts';
import { STRONGS_NUMBER } from '#core/search/tags.ts';
import type { FoldOptions } from '#core/text/fold.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from '../library.svelte.ts';
import { readReference } from '../references.ts';
import { buildIndexes, sourceOf, withText, type Demands } from './engine.ts';

export { composeQuery, emptyFields } from '#core/search/compose.ts';
export { exactAndLoose } from '#core/search/findings.ts';
export { BOOK_GROUPS, piecesOf } from '#core/search/scope.ts';
export { keyboardFor } from '#core/text/keyboards.ts';

/** A search, for any text. */
export interface Question {
  query: string;
  /** References and groups of books, parted by semicolons. */
  range?: string;
  /** Earlier queries, whose results this one searches. */
  within?: string[];
  options?: FoldOptions;
  /** Searches titles, notes and read forms too. */
  hasApparatus?: boolean;
}

export const scopeOf = (text: TextInfo, range = ''): VerseRange[] | undefined =>
  resolveScope(text, range, readReference);

/** What is wrong with a range, if anything. */
export function checkRange(text: TextInfo | undefined, range: string): string | undefined {
  try {
    if (text) scopeOf(text, range);
  } catch (error) {
    return messageOf(error);
  }
}

/** What is wrong with a query, and at which offset. */
export function checkQuery(query: string): { message: string; at: number } | undefined {
  try {
    parseQuery(query);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { message: error.message, at: offsetOfProblem(error) ?? 0 };
  }
}

function demandsOf({ query, within = [] }: Question): Demands {
  const parts = [query, ...within].flatMap((input) => partsOf(parseQuery(input)));
  return {
    books: parts.some(isPattern),
    headwords: parts.some((part) => part.kind === 'term' && !!part.lemma && !STRONGS_NUMBER.test(part.lemma)),
    isTimed: parts.some(({ kind }) => kind === 'regex'),
    isLong: parts.some((part) => part.kind === 'term' && /[*?[].*\*.*\*/.test(part.word ?? '')),
  };
}

function requestOf(text: TextInfo, { query, within, options, range }: Question): SearchRequest {
  return { query, within, options, ranges: scopeOf(text, range) };
}

export async function findReferences(
  text: TextInfo,
  question: Question,
  limit: number,
): Promise<{ total: number; refs: string[] }> {
  const request = requestOf(text, question);
  return withText(sourceOf(text, question.hasApparatus), demandsOf(question), (api) =>
    api.references(request, limit),
  );
}

export async function findLines(
  text: TextInfo,
  question: Question,
  listing: ListingOptions,
  control?: JobControl,
): Promise<Findings> {
  const request = requestOf(text, question);
  const demands = { ...demandsOf(question), books: true };
  return withText(
    sourceOf(text, question.hasApparatus),
    demands,
    (api) => api.list(request, listing),
    control,
  );
}

export interface LibraryCount {
  text: TextInfo;
  count?: TextCount;
  /** Why the question does not suit this text. */
  refusal?: string;
}

const REFUSALS = ['termProblems', 'scopeProblems', 'referenceProblems'];

export async function countInLibrary(question: Question, control: JobControl = {}): Promise<LibraryCount[]> {
  const { texts } = library;
  const demands = demandsOf(question);
  const counts: LibraryCount[] = [];
  const inRange = texts.filter((text) => !checkRange(text, question.range ?? ''));
  await buildIndexes(
    inRange.map((text) => sourceOf(text, question.hasApparatus)),
    stage(control, 0, 0.5),
  );
  for (const [at, text] of texts.entries()) {
    const share = stage(control, 0.5 + at / texts.length / 2, 0.5 + (at + 1) / texts.length / 2);
    try {
      const request = requestOf(text, question);
      const count = await withText(
        sourceOf(text, question.hasApparatus),
        demands,
        (api) => api.count(request),
        share,
      );
      counts.push({ text, count });
    } catch (error) {
      if (!(error instanceof Problem && REFUSALS.includes(error.data.area))) throw error;
      counts.push({ text, refusal: error.message });
    }
    share.onProgress?.(1);
  }
  return counts;
}
