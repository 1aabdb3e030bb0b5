/** How other features add to the reader: a screen's `extendReader` gives one of these. */
import type { Component } from 'svelte';
import type { Verse, VerseRange } from '#core/references/osis.ts';
import type { Book } from '#core/text/book.ts';
import type { TextInfo } from '#core/text/types.ts';
import type { Word } from '#core/words/word.ts';
import type { Decoration } from '#formats/typeset/setting.ts';

export type { Decoration };

/** The current verse, the chosen verses, or selected words. */
export interface ReaderSelection {
  text: TextInfo;
  /** In the text's own numbering. */
  range: VerseRange;
  /** What is selected of each unit, with offsets in its string. */
  parts: { address: Verse; unit: number; from: number; to: number; text: string }[];
}

export interface WordInPlace {
  text: TextInfo;
  book: Book;
  unit: number;
  /** Its place among the unit's words, read forms included. */
  index: number;
  word: Word;
}

export interface ReaderAction {
  label: string;
  address?: string;
  run?: () => unknown;
}

export interface ReaderExtension {
  /** Highlights and margin marks for one text. `chapter` is the first column's; other numberings may be one off. */
  decorate?: (text: TextInfo, book: Book, chapter: number) => Decoration[] | Promise<Decoration[]>;
  /** Calls `redraw` whenever its decorations change. Returns the function that stops it. */
  watch?: (redraw: () => void) => () => void;
  actions?: (selection: ReaderSelection) => ReaderAction[];
  /** Shown at the foot of the word card. */
  WordSection?: Component<{ place: WordInPlace }>;
}
