/** A stretch of a string or of a list: `from` is inside it, `to` is just past it. */
export interface Span {
  from: number;
  to: number;
}

export type TextKind = 'bible' | 'document' | 'commentary' | 'hymns';

/** What is known of a text without opening it. */
export interface TextInfo {
  id: string;
  kind: TextKind;
  title: string;
  abbreviation: string;
  /** A BCP 47 tag. */
  language: string;
  direction: 'ltr' | 'rtl';
  /** The id of the scheme that numbers its verses. */
  versification: string;
  credit: string;
  licence: string;
  /** Changes whenever the content does; whatever is derived from the text is cached under it. */
  revision: string;
  books: BookInfo[];
}

/** A book of a Bible, or a part of any other text: the piece that is stored and loaded at once. */
export interface BookInfo {
  /** The OSIS name, for a book of the Bible. */
  id: string;
  /** The last verse of each chapter, from chapter 1; 0 for a chapter that the text lacks. */
  chapters: number[];
}

/**
 * Layout and apparatus stand beside a unit's string, never in it, so searching and counting see the written
 * words alone. Marks that cover nothing have `from` equal to `to`.
 */
export type MarkKind =
  /** A paragraph or stanza opens here. */
  | 'paragraph'
  /** A line of poetry opens here, indented by `level`. */
  | 'line'
  /** An editor's heading, in `text`. */
  | 'heading'
  /** A psalm's title that the text leaves outside its verses, in `text`. */
  | 'title'
  /** A closing remark after a book, in `text`. */
  | 'colophon'
  /** A footnote, in `text`. */
  | 'note'
  /** A scribal sign that is no letter, in `text`: the paragraph marks פ and ס, the reversed nun. */
  | 'sign'
  /** The covered words are the written form (ketiv); `text` is what is read. Either may be empty. */
  | 'qere'
  /** Another numbering starts a new verse here. */
  | 'half'
  | 'italic'
  | 'large'
  | 'small'
  | 'raised';

export interface Mark extends Span {
  kind: MarkKind;
  text?: string;
  level?: number;
  lemma?: string;
  morph?: string;
}

/** Gives every token that starts inside it a lemma (`b/H7225`, `G3056`) and a morphology code. */
export interface Tag extends Span {
  lemma?: string;
  morph?: string;
}

/** A verse or paragraph, as a recipe or a file reader hands it in. Offsets count within `text`. */
export interface UnitDraft {
  chapter: number;
  verse: number;
  text: string;
  marks?: Mark[];
  /** In order, and not overlapping. */
  tags?: Tag[];
  /** The offsets at which a word divides into morphemes. */
  dividers?: number[];
}

/** One word, made on demand from a book's columns. Offsets count within its unit's string. */
export interface Token extends Span {
  text: string;
  form: string;
  lemma: string;
  morph: string;
}

/** Interned strings: entry `i` of the column is `strings[ids[i]]`. */
export interface StringColumn {
  strings: string[];
  ids: Uint32Array;
}

/** A book in columns. It is plain data, so it can be posted to a worker. Offsets count within `text`. */
export interface BookData {
  id: string;
  /** The units' strings, each followed by a line feed. */
  text: string;
  chapters: Uint32Array;
  verses: Uint32Array;
  /** One entry for each unit, and one more for the end. */
  unitStarts: Uint32Array;
  /** Each unit's first token, and one more entry for the end. */
  unitTokens: Uint32Array;
  tokenStarts: Uint32Array;
  tokenLengths: Uint32Array;
  forms: StringColumn;
  /** Empty in an untagged book, as is `morphs`. */
  lemmas: StringColumn;
  morphs: StringColumn;
  dividers: Uint32Array;
  /** By unit, for the units that have any. */
  marks: Partial<Record<number, Mark[]>>;
}
