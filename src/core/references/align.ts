import type { Book } from '../text/book.ts';
import type { Span } from '../text/types.ts';
import { toOsis, type Verse } from './osis.ts';
import type { Versification } from './versification.ts';

/** One text's side of a parallel reading. */
export interface Column {
  book: Book;
  scheme: Versification;
}

/** A unit, or the half of it that belongs in a row. */
export interface Piece extends Span {
  unit: number;
  half?: 'a' | 'b';
}

export type Cell =
  | { kind: 'verses'; pieces: Piece[] }
  /** A psalm's title, from a text that leaves it unnumbered. */
  | { kind: 'title'; text: string }
  /** The words stand in this text's verse in an earlier row. */
  | { kind: 'joined'; verse: Verse }
  /** This text omits the verse. */
  | { kind: 'gap' }
  /** The numberings part here, and it is not known which of this text's verses belongs in the row. */
  | { kind: 'unmatched' }
  /** This text has no separate title. */
  | { kind: 'blank' };

export interface Row {
  /** The row's verse in KJV numbering; for an unmatched verse, its own number. */
  kjv: Verse;
  cells: Cell[];
}

/** Names a row: by a verse of the KJV, or by an unmatched verse of the scheme `only`. */
export type Place = Verse & { only?: Versification };

const keyOf = (place: Place): string => toOsis(place) + (place.only ? '?' : '');

const indexes = ({ from, to }: Span): number[] => Array.from({ length: to - from }, (_, step) => from + step);

const titleOf = (book: Book, unit: number): string | undefined =>
  book.marks(unit).find((mark) => mark.kind === 'title')?.text;

/** The rows that a unit has a share in. */
function rowsOfUnit({ book, scheme }: Column, unit: number): Place[] {
  const own = book.address(unit);
  if (scheme.isUnmatched(own)) return [{ ...own, only: scheme }];
  const joined = indexes({ from: own.verse, to: Math.max(own.verse, book.lastVerse(unit)) + 1 });
  const verses = joined.flatMap((verse) => scheme.toKjv({ ...own, verse }));
  return titleOf(book, unit) === undefined ? verses : [{ ...verses[0], verse: 0 }, ...verses];
}

const rowsOfBooks = new WeakMap<Book, { scheme: Versification; rows: Map<number, Place[]> }>();

/** A book's rows by KJV chapter, worked out once: any of its chapters may hold a share of one. */
function rowsByChapter(column: Column): Map<number, Place[]> {
  const known = rowsOfBooks.get(column.book);
  if (known?.scheme === column.scheme) return known.rows;
  const rows = new Map<number, Place[]>();
  for (let unit = 0; unit < column.book.unitCount; unit++) {
    for (const kjv of rowsOfUnit(column, unit)) {
      if (!rows.get(kjv.chapter)?.push(kjv)) rows.set(kjv.chapter, [kjv]);
    }
  }
  rowsOfBooks.set(column.book, { scheme: column.scheme, rows });
  return rows;
}

function unitsOfRow({ book, scheme }: Column, kjv: Place): number[] {
  const verses = kjv.only ? (kjv.only === scheme ? [kjv] : []) : scheme.fromKjv(kjv);
  const units = verses
    .filter((own) => own.book === book.id)
    .flatMap((own) => indexes(book.unitsOfVerse(own.chapter, own.verse)));
  return [...new Set(units)];
}

function pieceOf({ book, scheme }: Column, unit: number, kjv: Verse): Piece | undefined {
  const shares = scheme.toKjv(book.address(unit)).map(toOsis);
  const isFirstShare = !shares.length || shares[0] === toOsis(kjv);
  const cut = shares.length === 2 ? book.marks(unit).find((mark) => mark.kind === 'half')?.from : undefined;
  const end = book.text(unit).length;
  if (cut === undefined) return isFirstShare ? { unit, from: 0, to: end } : undefined;
  return isFirstShare ? { unit, from: 0, to: cut, half: 'a' } : { unit, from: cut, to: end, half: 'b' };
}

/** What one text has to show for a verse of the KJV. */
export function cellOf(column: Column, kjv: Place): Cell {
  const units = unitsOfRow(column, kjv);
  const pieces = units.flatMap((unit) => pieceOf(column, unit, kjv) ?? []);
  if (pieces.length) return { kind: 'verses', pieces };
  if (units.length) return { kind: 'joined', verse: column.book.address(units[0]) };
  if (kjv.only ?? column.scheme.isUnmatched(kjv)) return { kind: 'unmatched' };
  if (kjv.verse > 0) return { kind: 'gap' };
  const opening = unitsOfRow(column, { ...kjv, verse: 1 }).at(0);
  const text = opening === undefined ? undefined : titleOf(column.book, opening);
  return text === undefined ? { kind: 'blank' } : { kind: 'title', text };
}

const hasWords = (cell: Cell): boolean => cell.kind !== 'gap' && cell.kind !== 'blank';
const compare = (a: Verse, b: Verse): number => a.chapter - b.chapter || a.verse - b.verse;

/**
 * Sets a chapter of the first column beside the others, in the first column's order. Verses that only the
 * others have get rows too, so reading every chapter shows every verse of every column. Their unmatched
 * verses follow at the end.
 */
export function alignChapter(columns: readonly Column[], chapter: number): Row[] {
  const [lead, ...others] = columns;
  const leadRows = indexes(lead.book.unitsOfChapter(chapter)).flatMap((unit) => rowsOfUnit(lead, unit));
  const order = [...new Map(leadRows.map((kjv) => [keyOf(kjv), kjv])).values()];
  const placed = new Set(order.map(keyOf));
  const apart: Place[] = [];
  const kjvChapters = new Set(order.map((kjv) => kjv.chapter));

  for (const column of others) {
    for (const kjvChapter of kjvChapters) {
      for (const kjv of rowsByChapter(column).get(kjvChapter) ?? []) {
        if (placed.has(keyOf(kjv))) continue;
        const beside = cellOf(lead, kjv);
        if (beside.kind === 'unmatched' && kjv.chapter === chapter) {
          placed.add(keyOf(kjv));
          apart.push(kjv);
        }
        if (beside.kind === 'unmatched' || hasWords(beside)) continue;
        const anchor = anchorOf(lead, kjv);
        if (anchor && !placed.has(toOsis(anchor))) continue;
        placed.add(toOsis(kjv));
        order.splice(order.findLastIndex((row) => compare(row, kjv) < 0) + 1, 0, kjv);
      }
    }
  }
  return [...order, ...apart].map((place) => ({
    kjv: { book: place.book, chapter: place.chapter, verse: place.verse },
    cells: columns.map((column) => cellOf(column, place)),
  }));
}

/** The nearest earlier verse of the same KJV chapter that the lead has: a verse it omits is shown after that. */
function anchorOf(lead: Column, kjv: Verse): Verse | undefined {
  for (let verse = kjv.verse - 1; verse > 0; verse--) {
    if (unitsOfRow(lead, { ...kjv, verse }).length) return { ...kjv, verse };
  }
  return undefined;
}
