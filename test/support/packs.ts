// The built packs, for tests that run in Node.
import { readFileSync } from 'node:fs';
import { Book } from '#core/text/book.ts';
import { buildLetterStream, LetterStream } from '#core/text/letter-stream.ts';
import { decodeBook } from '#formats/pack.ts';

const folder = new URL('../../public/packs/', import.meta.url);
export const catalogue = JSON.parse(readFileSync(new URL('catalogue.json', folder), 'utf8'));

export const textInfo = (id) => catalogue.texts.find((text) => text.id === id);
export const readPack = (name) => new Uint8Array(readFileSync(new URL(catalogue.packs[name].file, folder)));

const books = new Map();

export function loadBook(text, id) {
  const name = `${text}/${id}`;
  if (!books.has(name))
    books.set(
      name,
      decodeBook(readPack(name)).then((data) => new Book(data)),
    );
  return books.get(name);
}

export const loadBooks = (text, ids = textInfo(text).books.map((book) => book.id)) =>
  Promise.all(ids.map((id) => loadBook(text, id)));

export async function loadStream(text, ids = undefined, options = {}) {
  const loaded = await loadBooks(text, ids);
  return new LetterStream(
    buildLetterStream(
      loaded.map((book) => book.data),
      options,
    ),
  );
}

/** A verse's string and marks. */
export async function loadVerse(text, osis) {
  const [id, chapter, verse] = osis.split('.');
  const book = await loadBook(text, id);
  const { from, to } = book.unitsOfVerse(Number(chapter), Number(verse));
  return from === to ? undefined : { book, unit: from, text: book.text(from), marks: book.marks(from) };
}
