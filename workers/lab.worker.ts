import { redivide, type Divisions } from '#core/analysis/redivide.ts';
import { WordList, type GlossedWord } from '#core/analysis/word-list.ts';
import { shuffledLetters } from '#core/els/chance.ts';
import { PlaneSearch, type Share } from '#core/els/planes.ts';
import type { ElsQuery } from '#core/els/query.ts';
import { BEST_MATRIX, smallestTable, type Table } from '#core/lab/best-matrix.ts';
import { findBlocks, type Blocks } from '#core/lab/blocks.ts';
import { findCrossings, type CrossingQuery, type Crossings } from '#core/lab/crossings.ts';
import { closestMeetings, SEQUENCES_PER_WORD, smallestSkips, type Meeting } from '#core/lab/meetings.ts';
import { WordFinder, type FoundWords } from '#core/lab/words-around.ts';
import type { Span } from '#core/text/types.ts';
import { expose } from './bridge.ts';
import { loadKernel } from './load-kernel.ts';

let text: { codes: Uint16Array; alphabet: string[] };
let searches: { real: PlaneSearch; shuffled: PlaneSearch } | undefined;
let wordList: WordList;

/** The text itself or, given a trial's number, that shuffle of it. */
function searchOf(trial?: number): PlaneSearch {
  const { real, shuffled } = searches as NonNullable<typeof searches>;
  if (trial === undefined) return real;
  shuffled.setText(shuffledLetters(text.codes, 1, trial), text.alphabet.length);
  return shuffled;
}

function sequencesOf(
  queries: ElsQuery[],
  count: number,
  trial?: number,
): { keys: number[]; length: number }[] {
  const search = searchOf(trial);
  return queries.map((query) => ({ keys: smallestSkips(search, query, count), length: query.word.length }));
}

const finder = (least: number): WordFinder =>
  new WordFinder(text.codes, searchOf().letterCounts, wordList, least);

/** `setText` comes before any other call, and `setWordList` before any that looks for words. */
const api = {
  async setText(codes: Uint16Array, alphabet: string[]): Promise<void> {
    text = { codes, alphabet };
    searches ??= { real: new PlaneSearch(await loadKernel()), shuffled: new PlaneSearch(await loadKernel()) };
    searches.real.setText(codes, alphabet.length);
  },

  setWordList(words: GlossedWord[]): void {
    wordList = new WordList(words, text.alphabet);
  },

  /** How many sequences each word has, up to `most`. */
  occurrences: (queries: ElsQuery[], most: number): number[] =>
    sequencesOf(queries, most).map(({ keys }) => keys.length),

  blocks: (query: ElsQuery, divisor: number, limit: number, trial?: number): Blocks =>
    findBlocks(searchOf(trial), query, divisor, limit),

  meetings: (queries: ElsQuery[], limit: number, trial?: number): Meeting[] =>
    closestMeetings(sequencesOf(queries, SEQUENCES_PER_WORD, trial), limit),

  table: (queries: ElsQuery[], cells: number, share: Share, trial?: number): Table | undefined =>
    smallestTable(sequencesOf(queries, BEST_MATRIX.sequences, trial), cells, share),

  crossings: (query: CrossingQuery, limit: number, trial?: number): Crossings =>
    findCrossings(trial === undefined ? text.codes : shuffledLetters(text.codes, 1, trial), query, limit),

  along: (start: number, skip: number, count: number, least: number): FoundWords =>
    finder(least).along(start, skip, count),

  around: (positions: number[], width: number, radius: number, step: number, least: number): FoundWords =>
    finder(least).around(positions, width, radius, step),

  through: (positions: number[], width: number, step: number, least: number): FoundWords =>
    finder(least).through(positions, width, step),

  redivide: ({ from, to }: Span, least: number): Divisions =>
    redivide(text.codes.subarray(from, to), wordList, least),
};

export type LabApi = typeof api;
expose(api);
