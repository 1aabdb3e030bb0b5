import { defineMessages } from '#core/messages.ts';
import type { Mark, Span, TextInfo, Token } from '#core/text/types.ts';
import type { Display } from '#core/words/display.ts';

export const typesetMessages = defineMessages('typeset', {
  omitted: (text: string) => `Not in ${text}`,
  unmatched: (text: string) => `No verse of ${text} is matched with this one`,
  joined: (verse: number) => `In verse ${verse}, above`,
});

/** A highlight on a unit, or on the part between `from` and `to`; with a `sign`, a mark in its margin instead. */
export interface Decoration extends Partial<Span> {
  unit: number;
  /** A CSS colour, laid thinly behind the words. */
  colour?: string;
  sign?: { symbol: string; label: string; address: string };
  /** For the reader's own marks, which its style sheet colours. */
  kind?: 'hit' | 'differs';
}

/** The helpers that some settings need. Each is loaded only when one of those is on. */
export interface WordTools {
  transliterate?: (word: string) => string;
  /** The lines under a word, each with its name. */
  annotate?: (word: Token, text: TextInfo) => [name: string, line: string][];
  compare?: <Word extends Token>(ours: Word[], theirs: Word[]) => [Word[], Word[]];
  /** The references in some words of a text, as `link` marks in order. */
  findLinks?: (words: string, text: TextInfo) => Mark[];
}

export interface Setting {
  display: Display;
  tools: WordTools;
  /** The address for a link's `text`: an OSIS range, or already an address. */
  linkTo: (osis: string, from: TextInfo) => string;
}
