import { alignChapter, type Row } from '#core/references/align.ts';
import type { Verse, VerseRange } from '#core/references/osis.ts';
import { booksOfRange, type Chapter } from '#core/references/resolve.ts';
import { versification } from '#core/references/schemes.ts';
import type { Book } from '#core/text/book.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from './library.svelte.ts';

export interface PassageUnit {
  address: Verse;
  /** The written words, without titles or notes. */
  text: string;
}

export async function readPassage(text: TextInfo, range: VerseRange): Promise<PassageUnit[]> {
  const { first, last } = range;
  const books = await Promise.all(booksOfRange(text, range).map(({ id }) => library.book(text, id)));
  return books.flatMap((book) => {
    const from = book.id === first.book ? book.seek(first.chapter, first.verse) : 0;
    const to = book.id === last.book ? book.seek(last.chapter, last.verse + 1) : book.unitCount;
    return Array.from({ length: to - from }, (_, step) => ({
      address: book.address(from + step),
      text: book.text(from + step),
    }));
  });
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
