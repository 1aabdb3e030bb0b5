import { alignChapter, type Row } from '#core/references/align.ts';
import { convertRange } from '#core/references/convert.ts';
import type { Verse, VerseRange } from '#core/references/osis.ts';
import { booksOfRange, findBook, type Chapter } from '#core/references/resolve.ts';
import { versification } from '#core/references/schemes.ts';
import type { Book } from '#core/text/book.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from './library.svelte.ts';

export interface PassageUnit {
  address: Verse;
  /** The written words, without titles or notes. */
  text: string;
}

/** The units of a book that hold some of a range. */
export function unitsOfRange(book: Book, { first, last }: VerseRange): number[] {
  const from = book.id === first.book ? book.unitsOfVerse(first.chapter, first.verse).from : 0;
  const to = book.id === last.book ? book.seek(last.chapter, last.verse + 1) : book.unitCount;
  return Array.from({ length: to - from }, (_, step) => from + step);
}

export async function readPassage(text: TextInfo, range: VerseRange): Promise<PassageUnit[]> {
  const books = await Promise.all(booksOfRange(text, range).map(({ id }) => library.book(text, id)));
  return books.flatMap((book) =>
    unitsOfRange(book, range).map((unit) => ({ address: book.address(unit), text: book.text(unit) })),
  );
}

/** What a text has of a range that the scheme `numbering` numbers: nothing, if it lacks those verses. */
export async function readCounterpart(
  text: TextInfo,
  range: VerseRange,
  numbering: string,
): Promise<PassageUnit[]> {
  const own = convertRange(range, numbering, text);
  if (!own || !findBook(text, own.first.book) || !findBook(text, own.last.book)) return [];
  return readPassage(text, own);
}

export interface ParallelChapter extends Chapter {
  columns: { text: TextInfo; book: Book }[];
  rows: Row[];
}

/** A chapter of the first text, beside the others. All must have the book. */
export async function readParallel(texts: readonly TextInfo[], place: Chapter): Promise<ParallelChapter> {
  const columns = await Promise.all(
    texts.map(async (text) => ({
      text,
      book: await library.book(text, place.book),
      scheme: versification(text.versification),
    })),
  );
  return { book: place.book, chapter: place.chapter, columns, rows: alignChapter(columns, place.chapter) };
}
