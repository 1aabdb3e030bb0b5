import { fold, foldClusters } from './fold.ts';
import type { Span } from './types.ts';

export interface LetterOptions {
  /** Tell ם from מ, and ς from σ. */
  keepFinals?: boolean;
  /** Count the gap between two words as one letter. */
  keepSpaces?: boolean;
}

export const SPACE = ' ';
const LETTER = /[\p{L}\p{M}]/gu;

/** The letters of a string that is already folded: no digits, spaces or punctuation. */
export function lettersOfFolded(folded: string): string[] {
  return folded.match(LETTER) ?? [];
}

/** The letters of typed or pasted words, as they would stand in a stream made with the same options. */
export function lettersOf(words: string, { keepFinals, keepSpaces }: LetterOptions = {}): string[] {
  const folded = fold(words, { keepFinals }).trim();
  if (!keepSpaces) return lettersOfFolded(folded);
  const parts = folded.split(/[\s־-]+/).map(lettersOfFolded);
  return parts.filter((part) => part.length).flatMap((part, index) => (index ? [SPACE, ...part] : part));
}

/** For each letter of a word, where it stands in the word together with its points. */
export function letterSpans(word: string): Span[] {
  return foldClusters(word).flatMap(({ from, to, folded }) =>
    lettersOfFolded(folded).map(() => ({ from, to })),
  );
}
