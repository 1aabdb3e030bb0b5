import type { VerseRange } from '../references/osis.ts';
import { toOsis } from '../references/osis.ts';
import { MAX_ROWS } from '../results/list.ts';
import type { FoldOptions } from '../text/fold.ts';
import type { Span } from '../text/types.ts';
import { LineWriter, type PackedLines } from './lines.ts';
import { linesInContext, type ContextOptions, type Occurrence } from './occurrences.ts';
import { parseQuery } from './parse.ts';
import { inAnyOrder, partsOf, type Query } from './query.ts';
import { Search } from './search.ts';
import { intersect, overlap } from './sets.ts';
import { respell } from './suggestions.ts';
import type { Corpus } from './terms.ts';

export interface SearchRequest {
  query: string;
  /** Earlier queries, whose results this one searches. */
  within?: string[];
  ranges?: VerseRange[];
  options?: FoldOptions;
}

export interface ListingOptions {
  /** Lists the hits of this book alone. The counts still cover the whole scope. */
  book?: string;
  /** One line for each hit, and not for each unit. */
  context?: ContextOptions;
  /** Keeps the last rows when there are too many. */
  fromEnd?: boolean;
}

export interface BookCount {
  book: string;
  units: number;
  hits: number;
  /** The book's words within the scope. */
  words: number;
}

export interface Findings {
  units: number;
  hits: number;
  byBook: BookCount[];
  lines: PackedLines;
  /** The lines that there would be without a limit. */
  lineTotal: number;
  /** Other queries to try, when nothing was found. */
  spellings: string[];
  anyOrder?: { query: string; units: number };
}

function start(
  corpus: Corpus,
  request: SearchRequest,
): { search: Search; query: Query; find: (query: Query) => Uint32Array } {
  const search = new Search(corpus, request.options);
  const scope = request.ranges && corpus.index.unitsOfRanges(request.ranges);
  const earlier = (request.within ?? []).map((input) => search.units(parseQuery(input)));
  const find = (query: Query): Uint32Array => earlier.reduce(intersect, search.units(query, scope));
  return { search, query: parseQuery(request.query), find };
}

export function findReferences(
  corpus: Corpus,
  request: SearchRequest,
  limit: number,
): { total: number; refs: string[] } {
  const { query, find } = start(corpus, request);
  const units = find(query);
  return {
    total: units.length,
    refs: Array.from(units.subarray(0, limit), (unit) => toOsis(corpus.index.address(unit))),
  };
}

export interface TextCount {
  /** The units that have the words as a phrase, if they are bare words; else those that match the query. */
  exact: number;
  anyOrder: number;
  words: number;
}

/** The two readings of a query that the table of the library compares. */
export function exactAndLoose(input: string): { exact: string; loose: string } {
  const query = parseQuery(input);
  const isBare =
    query.kind === 'and' &&
    query.parts.every(({ kind }) => kind === 'term') &&
    !/["“”„«»()]|\bAND\b/.test(input);
  if (isBare) return { exact: `"${input.trim()}"`, loose: input };
  const phrases = partsOf(query).filter((part) => part.kind === 'phrase');
  const loosened = partsOf(inAnyOrder(query));
  let loose = input;
  for (const { terms } of phrases.filter((phrase) => !loosened.includes(phrase)).reverse()) {
    const words = terms
      .map(({ from, to }) =>
        input
          .slice(from, to)
          .replace(/(?<=.)\?$/, '')
          .replace(/^(OR|AND|NOT|NEAR)$/, '"$1"'),
      )
      .join(' ');
    const [before, after] = [loose.slice(0, terms[0].from), loose.slice(terms[terms.length - 1].to)];
    if (!terms[0].isQuoted && !/["“”„«»]\s*$/.test(before)) continue;
    loose = `${before.replace(/["“”„«»][^"“”„«»]*$/, '')}${words}${after.replace(/^[^"“”„«»]*["“”„«»]/, '')}`;
  }
  return { exact: input, loose };
}

export function countInText(corpus: Corpus, request: SearchRequest): TextCount {
  const { index } = corpus;
  const { find } = start(corpus, request);
  const { exact, loose } = exactAndLoose(request.query);
  const scope = index.unitsOfRanges(request.ranges).map((span) => index.tokensOfUnits(span));
  return {
    exact: find(parseQuery(exact)).length,
    anyOrder: find(parseQuery(loose)).length,
    words: overlap({ from: 0, to: index.tokenCount }, scope),
  };
}

export function findAndList(
  corpus: Corpus,
  request: SearchRequest,
  { book, context, fromEnd }: ListingOptions = {},
): Findings {
  const { index } = corpus;
  const { search, query, find } = start(corpus, request);
  const units = find(query);
  const scope = index.unitsOfRanges(request.ranges).map((span) => index.tokensOfUnits(span));
  const byBook = index.data.books.map((id, at) => ({
    book: id,
    units: 0,
    hits: 0,
    words: overlap(index.tokensOfUnits(index.unitsOfBook(at)), scope),
  }));
  const listed: { unit: number; hits: Span[] }[] = [];
  const occurrences: Occurrence[] = [];
  for (const unit of units) {
    const count = byBook[index.bookOfUnit(unit)];
    const hits = search.hits(query, unit);
    count.units++;
    count.hits += hits.length;
    if (book && book !== count.book) continue;
    if (!context) listed.push({ unit, hits });
    else for (const hit of hits.length ? hits : [{ from: 0, to: 0 }]) occurrences.push({ unit, ...hit });
  }

  const writer = new LineWriter(corpus);
  const kept = <Item>(items: Item[]): Item[] => (fromEnd ? items.slice(-MAX_ROWS) : items.slice(0, MAX_ROWS));
  for (const { unit, hits } of kept(listed)) writer.add(unit, hits);
  const { loose } = exactAndLoose(request.query);
  const looseUnits = units.length ? 0 : find(parseQuery(loose)).length;
  return {
    units: units.length,
    hits: byBook.reduce((sum, { hits }) => sum + hits, 0),
    byBook: byBook.filter(({ words }) => words),
    lines: context
      ? linesInContext(corpus, context.side ? occurrences : kept(occurrences), context).lines
      : writer.finish(),
    lineTotal: context ? occurrences.length : listed.length,
    spellings: units.length ? [] : respell(search, request.query, query),
    anyOrder: looseUnits ? { query: loose, units: looseUnits } : undefined,
  };
}
