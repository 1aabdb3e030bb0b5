import { defineProblems } from '../problem.ts';
import {
  NEW_TESTAMENT_BOOKS,
  OLD_TESTAMENT_BOOKS,
  PROPHETS_BOOKS,
  TORAH_BOOKS,
  WRITINGS_BOOKS,
} from '../references/books.ts';
import { parseOsis, type Point, type Reference, type Verse, type VerseRange } from '../references/osis.ts';
import { findBook, resolveReference } from '../references/resolve.ts';
import type { TextInfo } from '../text/types.ts';

export const scopeProblems = defineProblems('scopeProblems', {
  nothingInText: (text: string) => `The ${text} has no part of this range.`,
});

export const BOOK_GROUPS = {
  ot: OLD_TESTAMENT_BOOKS,
  nt: NEW_TESTAMENT_BOOKS,
  torah: TORAH_BOOKS,
  prophets: PROPHETS_BOOKS,
  writings: WRITINGS_BOOKS,
};
export type BookGroup = keyof typeof BOOK_GROUPS;

/** Pieces are parted by semicolons, or by commas before a book's name. */
export const piecesOf = (range: string): string[] =>
  range
    .split(/;|,(?=\s*\d?\s*\p{L}{2})/u)
    .map((piece) => piece.trim())
    .filter(Boolean);

/** An end that names no verse takes in all there is, a psalm's title or a preface too. */
const widen = ({ book, chapter, verse }: Point, open: number): Verse => ({
  book,
  chapter: chapter ?? open,
  verse: verse ?? open,
});

/** The verses of a range of several pieces, or undefined for the whole text. Pieces in books that it lacks are left out. */
export function resolveScope(
  text: TextInfo,
  range: string,
  read: (piece: string) => Reference,
): VerseRange[] | undefined {
  const pieces = piecesOf(range);
  if (!pieces.length) return undefined;
  const has = ({ first, last }: Reference): boolean =>
    Boolean(findBook(text, first.book) ?? findBook(text, last.book));
  const references = pieces.flatMap((piece) => {
    const name = piece.toLowerCase();
    if (Object.hasOwn(BOOK_GROUPS, name))
      return BOOK_GROUPS[name as BookGroup].map((book) => ({ first: { book }, last: { book } }));
    const osis = parseOsis(piece);
    return osis && has(osis) ? osis : read(piece);
  });
  const present = references.filter(has);
  if (references.length === 1) resolveReference(text, references[0]);
  if (!present.length) throw scopeProblems.nothingInText(text.abbreviation);
  return present.map((reference) => {
    resolveReference(text, reference);
    return { first: widen(reference.first, 0), last: widen(reference.last, Infinity) };
  });
}
