import type { BookInfo, TextInfo } from '../text/types.ts';
import type { Point, Reference, Verse, VerseRange } from './osis.ts';
import { referenceProblems } from './problems.ts';

export function findBook(text: TextInfo, id: string): BookInfo | undefined {
  return text.books.find((book) => book.id === id);
}

function resolvePoint(text: TextInfo, point: Point, end: 'first' | 'last'): Verse {
  const book = findBook(text, point.book);
  if (!book) {
    const { books } = text;
    throw referenceProblems.noSuchBook(
      text.abbreviation,
      point.book,
      books[0].id,
      books[books.length - 1].id,
    );
  }
  const { chapters } = book;
  const chapter = point.chapter ?? (end === 'first' ? chapters.findIndex(Boolean) + 1 : chapters.length);
  if (chapter < 1 || chapter > chapters.length)
    throw referenceProblems.noSuchChapter(book.id, chapters.length);
  const lastVerse = chapters[chapter - 1];
  // Introductions, and paragraphs before the first printed number, stand at 0.
  const firstVerse = text.kind === 'bible' ? 1 : 0;
  const verse = point.verse ?? (end === 'first' ? firstVerse : lastVerse);
  if (verse < firstVerse || verse > lastVerse)
    throw referenceProblems.noSuchVerse(book.id, chapter, lastVerse);
  return { book: book.id, chapter, verse };
}

/** Takes a reference down to verses of a text, or throws a problem that says what the text has. */
export function resolveReference(text: TextInfo, reference: Reference): VerseRange {
  const first = resolvePoint(text, reference.first, 'first');
  const last = resolvePoint(text, reference.last, 'last');
  if (compareVerses(text, first, last) > 0) throw referenceProblems.backwards();
  return { first, last };
}

/** Orders two verses as a text has them. */
export function compareVerses(text: TextInfo, a: Verse, b: Verse): number {
  return bookIndex(text, a.book) - bookIndex(text, b.book) || a.chapter - b.chapter || a.verse - b.verse;
}

export function booksOfRange(text: TextInfo, { first, last }: VerseRange): BookInfo[] {
  return text.books.slice(bookIndex(text, first.book), bookIndex(text, last.book) + 1);
}

function bookIndex(text: TextInfo, id: string): number {
  return text.books.findIndex((book) => book.id === id);
}

export interface Chapter {
  book: string;
  chapter: number;
}

/** The chapter before or after, across the ends of books. */
export function adjacentChapter(text: TextInfo, here: Chapter, step: 1 | -1): Chapter | undefined {
  const chapters = text.books.flatMap(({ id, chapters }) =>
    chapters.flatMap((lastVerse, index) => (lastVerse ? [{ book: id, chapter: index + 1 }] : [])),
  );
  const index = chapters.findIndex(({ book, chapter }) => book === here.book && chapter === here.chapter);
  return index < 0 ? undefined : chapters[index + step];
}
