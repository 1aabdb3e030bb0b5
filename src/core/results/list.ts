import { formatNumber } from '../messages.ts';
import type { LetterOptions } from '../text/letters.ts';
import type { Span } from '../text/types.ts';

/** A list keeps at most this many rows. Its total stays exact. */
export const MAX_ROWS = 100_000;

/** Words from a text, with what was found in them. */
export interface Excerpt {
  text: string;
  language: string;
  direction: 'ltr' | 'rtl';
  hits?: Span[];
}

export type ResultCell = string | number | Excerpt;

/** What a row is about, so that any tool can offer to take it. */
export interface RowSubject {
  /** The id of a text. */
  text?: string;
  /** OSIS, in that text's numbering. */
  ref?: string;
  /** The unit of its book in which `ref` starts, and what was found there. The reader marks the hits. */
  found?: { unit: number; hits: Span[] };
  word?: string;
  value?: number;
  /** `word` as a letter sequence. `start` counts from the start of the whole text. */
  sequence?: { start: number; skip: number; options: LetterOptions };
}

export interface ResultRow {
  /** One for each column. */
  cells: ResultCell[];
  subject: RowSubject;
  /** Names the row in a list's edits; by default its cells do. `a.b` is part of row `a`, and is removed with it. */
  id?: string;
}

export interface ResultColumn {
  key: string;
  label: string;
  /** Its share of the row, 1 by default. */
  width?: number;
  numeric?: boolean;
  /** Its excerpts run over several lines, so they are set in their own direction. */
  isProse?: boolean;
  /** For the three columns of a word in its context. These follow the text, not the interface, so they have sides. */
  align?: 'left' | 'center' | 'right';
  fractionDigits?: number;
  sortable?: boolean;
  descendingFirst?: boolean;
  /** Orders rows without making them. Without it, the column sorts by what its cells show. */
  sortKey?: (index: number) => number | string;
}

/** What every search and analysis gives. Rows are made on demand, so a list can stay in typed arrays. */
export interface ResultList {
  title: string;
  columns: ResultColumn[];
  /** All that was found. */
  total: number;
  /** The rows that were kept. */
  length: number;
  row(index: number): ResultRow;
  /** Whose alphabetical order the words follow. */
  language?: string;
}

export interface Sorting {
  column: string;
  descending: boolean;
}

export const isCut = (list: ResultList): boolean => list.length < list.total;

export function cellText(cell: ResultCell, column: ResultColumn): string {
  if (typeof cell === 'number') return formatNumber(cell, column.fractionDigits);
  return typeof cell === 'string' ? cell : cell.text;
}
