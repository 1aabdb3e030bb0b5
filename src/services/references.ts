import { parseOsis, type Reference, type VerseRange } from '#core/references/osis.ts';
import { booksBeginning, parseReference } from '#core/references/parse.ts';
import { referenceProblems } from '#core/references/problems.ts';
import { findBook, resolveReference } from '#core/references/resolve.ts';
import type { TextInfo } from '#core/text/types.ts';

export * from '#core/references/books.ts';
export * from '#core/references/osis.ts';
export * from '#core/references/resolve.ts';
export * from '#core/references/convert.ts';
export * from '#core/references/labels.ts';
export { convertVerse } from '#core/references/schemes.ts';
export { booksBeginning, parseReference };

/** Reads a typed or OSIS reference, or throws a problem. */
export function readReference(input: string): Reference {
  const reference = parseReference(input);
  if (!reference) throw referenceProblems.unreadable(input);
  return reference;
}

/** The verses that a typed or OSIS reference means in a text. */
export function readRange(text: TextInfo, input: string): VerseRange {
  const osis = parseOsis(input);
  return resolveReference(text, osis && findBook(text, osis.first.book) ? osis : readReference(input));
}
