import { ALL_BOOKS, bookName } from './books.ts';

export interface Verse {
  book: string;
  chapter: number;
  /** 0 stands for a psalm's title. */
  verse: number;
}

/** Both ends are inside the range. */
export interface VerseRange {
  first: Verse;
  last: Verse;
}

/** A book, a chapter or a verse. */
export interface Point {
  book: string;
  chapter?: number;
  verse?: number;
}

/** A reference as it was given, not yet checked against a text. */
export interface Reference {
  first: Point;
  last: Point;
}

export function toOsis({ book, chapter, verse }: Point): string {
  return [book, chapter, verse].filter((part) => part !== undefined).join('.');
}

export function rangeToOsis({ first, last }: Reference): string {
  const [from, to] = [toOsis(first), toOsis(last)];
  return from === to ? from : `${from}-${to}`;
}

const POINT = /^(\w+)(?:\.(\d{1,7})(?:\.(\d{1,7}))?)?$/;

function parsePoint(osis: string): Point | undefined {
  const match: (string | undefined)[] | null = POINT.exec(osis);
  if (!match?.[1]) return undefined;
  const [, book, chapter, verse] = match;
  return { book, ...(chapter && { chapter: Number(chapter) }), ...(verse && { verse: Number(verse) }) };
}

/** Reads `Gen`, `Gen.1` or `Lev.1.1-Lev.1.13`. */
export function parseOsis(osis: string): Reference | undefined {
  const ends = osis.trim().split('-').map(parsePoint);
  const [first, last] = [ends[0], ends.at(-1)];
  return first && last && ends.length <= 2 ? { first, last } : undefined;
}

/** Reads an OSIS verse that is known to be well formed. */
export function parseVerse(osis: string): Verse {
  const [book, chapter, verse] = osis.split('.');
  return { book, chapter: Number(chapter), verse: Number(verse) };
}

const numbersOf = ({ chapter, verse }: Point): string =>
  [chapter, verse].filter((part) => part !== undefined).join(':');

/** `Genesis 1:1`. */
export function formatPoint(point: Point): string {
  return `${bookName(point.book)} ${numbersOf(point)}`.trim();
}

/** `Leviticus 1:1–13`, saying nothing twice. */
export function formatReference({ first, last }: Reference): string {
  const start = formatPoint(first);
  if (toOsis(first) === toOsis(last)) return start;
  const sameDepth = toOsis(first).split('.').length === toOsis(last).split('.').length;
  if (first.book !== last.book || !sameDepth) return `${start} – ${formatPoint(last)}`;
  return `${start}–${first.chapter === last.chapter ? String(last.verse) : numbersOf(last)}`;
}

/** Orders places as English Bibles do. */
export const inBibleOrder = (a: Point, b: Point): number =>
  ALL_BOOKS.indexOf(a.book) - ALL_BOOKS.indexOf(b.book) ||
  (a.chapter ?? 0) - (b.chapter ?? 0) ||
  (a.verse ?? 0) - (b.verse ?? 0);
