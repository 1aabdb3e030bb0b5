// Small texts and the built-in ones, ready to be searched in Node.
import { buildIndex } from '#core/search/build-index.ts';
import { readLine } from '#core/search/lines.ts';
import { TextIndex } from '#core/search/text-index.ts';
import { buildBook } from '#core/text/build-book.ts';
import { loadBooks, textInfo } from './packs.ts';

export const corpusOfBooks = (books, language = 'en') => ({
  books,
  language,
  index: new TextIndex(buildIndex(books)),
});

/** Each book is a list of verses. */
export const corpusOf = (books, language = 'en') =>
  corpusOfBooks(
    books.map((verses, at) =>
      buildBook(
        `B${at}`,
        verses.map((text, unit) => ({ chapter: 1, verse: unit + 1, text })),
      ),
    ),
    language,
  );

const built = new Map();

export async function builtIn(id) {
  const books = (await loadBooks(id)).map(({ data }) => data);
  if (!built.has(id)) built.set(id, { ...corpusOfBooks(books, textInfo(id).language), isBible: true });
  return built.get(id);
}

export const linesOf = (packed) =>
  Array.from({ length: packed.starts.length - 1 }, (_, at) => readLine(packed, at));
export const marked = (packed) =>
  linesOf(packed).flatMap(({ text, hits }) => hits.map(({ from, to }) => text.slice(from, to)));
