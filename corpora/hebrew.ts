import { TORAH_BOOKS } from '#core/references/books.ts';
import { buildLetterStream, LetterStream } from '#core/text/letter-stream.ts';
import { tokenize } from '#core/text/tokenize.ts';
import type { BookData, MarkKind, UnitDraft } from '#core/text/types.ts';

/** What the recipes of the Hebrew Bible share. */

export const LETTER_SIZES: Partial<Record<string, MarkKind>> = {
  'x-large': 'large',
  'x-big': 'large',
  'x-small': 'small',
  'x-suspended': 'raised',
};

/** The verses that the KJV divides, and how many words go to the first half. */
const FIRST_HALVES: Partial<Record<string, number>> = {
  '1Kgs.18.34': 10,
  '1Kgs.20.3': 6,
  '1Kgs.22.21': 8,
  'Isa.63.19': 9,
  'Ps.13.6': 6,
};

export function markHalves(book: string, unit: UnitDraft): UnitDraft {
  const words = FIRST_HALVES[`${book}.${unit.chapter}.${unit.verse}`];
  if (!words) return unit;
  const { from } = tokenize(unit.text)[words];
  return { ...unit, marks: [...(unit.marks ?? []), { kind: 'half', from, to: from }] };
}

export function lettersOfBooks(books: BookData[]): string {
  const stream = new LetterStream(buildLetterStream(books, {}));
  return stream.slice({ from: 0, to: stream.length });
}

export const torahOf = (books: BookData[]): BookData[] => books.filter(({ id }) => TORAH_BOOKS.includes(id));
