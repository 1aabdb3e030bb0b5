import { buildBook } from '../text/build-book.ts';
import { DOCUMENT_BOOK, type BookData, type Mark } from '../text/types.ts';

/** A loose text as one book, with a unit for each line that has anything in it. Lines that open with `#` are headings. */
export function bookOfPasted(body: string): BookData {
  const lines = body
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  const units = lines.map((line, at) => {
    const text = line.replace(/^#{1,6}\s+/, '');
    const marks: Mark[] = text === line ? [] : [{ kind: 'heading', text, from: 0, to: 0 }];
    return { chapter: 1, verse: at + 1, text, marks };
  });
  return buildBook(DOCUMENT_BOOK, units);
}
