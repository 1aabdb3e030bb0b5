import type { Span } from '../text/types.ts';

/** Raise this when the layout, the tokeniser or folding changes: cached indexes are then built anew. */
export const INDEX_VERSION = 1;

export type Numbers = Uint8Array | Uint16Array | Uint32Array;

/** One string for each word of the text: that of word `i` is line `ids[i]` of `lines`. */
export interface PackedColumn {
  lines: string;
  ids: Numbers;
}

/** A heading or a `[[mark]]`, and the words that it takes up itself. */
export interface Landmark extends Span {
  name: string;
}

/** What is cached of a text. Units and tokens are numbered from 0 through the whole text. */
export interface IndexData {
  books: string[];
  /** Each book's first unit, and one more entry for the end. */
  bookUnits: Uint32Array;
  /** Each unit's first token, and one more entry for the end. */
  unitTokens: Uint32Array;
  chapters: Numbers;
  verses: Numbers;
  /** The words as they are written. */
  spellings: PackedColumn;
  /** The folded form of each spelling. Its lines are sorted, so the forms with one prefix stand together. */
  forms: PackedColumn;
  /** For each form, the tokens that have an earlier one; and one more entry for the end. */
  formStarts: Uint32Array;
  lemmas?: PackedColumn;
  morphs?: PackedColumn;
  /** The tokens that a no-break space joins to the one before. */
  joined: Uint32Array;
  headings: Landmark[];
  marks: Landmark[];
  /** The units in which a `[[` is never closed. */
  unclosed: number[];
}

/** The same numbers in the narrowest array that holds them. */
export function narrow(values: Uint32Array): Numbers {
  let bits = 0;
  for (let at = 0; at < values.length; at++) bits |= values[at];
  if (bits >>> 16) return values;
  return bits >>> 8 ? new Uint16Array(values) : new Uint8Array(values);
}
