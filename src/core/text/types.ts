/** A stretch of a string or of a list: `from` is inside it, `to` is just past it. */
export interface Span {
  from: number;
  to: number;
}

/**
 * How each kind is addressed. Several units in a row may share one verse number.
 *
 * - A Bible has OSIS books. A unit that joins verses, or is part of one, has the first number and a `label` mark.
 * - A commentary has a Bible's books and numbering. Each paragraph of a comment is a unit at the first verse that
 *   the comment treats; the first of them has a `label` mark if it treats several.
 * - A document has the one book `DOCUMENT_BOOK`. A chapter is a main section, named in `titles`, and a unit is a
 *   paragraph, counted from 1 in each chapter. If it `isNumbered`, the verse is the printed number instead, which
 *   runs on through the chapters: unnumbered paragraphs share the number before them, or 0 before the first.
 * - A hymn book has one book too. A chapter is a hymn, named in `titles`, and a unit is a stanza with a `label`.
 */
export type TextKind = 'bible' | 'document' | 'commentary' | 'hymns';

export const DOCUMENT_BOOK = 'Doc';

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
  /** Absent for the texts that come with the build. */
  origin?: 'imported' | 'edition';
  /** The shelf that the user has put it on. */
  group?: string;
  /** Its words carry Strong's numbers. */
  hasStrongs?: boolean;
  /** A document whose paragraphs are cited by number, after its abbreviation: `CEC 1202`. */
  isNumbered?: boolean;
  /** The document that this one translates. If both are numbered, they have the same chapters. */
  translationOf?: string;
  /** The text that an edition was copied from. */
  base?: string;
}

/** A heading of a document, and the unit that it stands before. */
export interface ContentsEntry {
  title: string;
  /** From 1, the highest. */
  level: number;
  chapter: number;
  verse: number;
}

/** A book of a Bible, or a part of any other text: the piece that is stored and loaded at once. */
export interface BookInfo {
  /** The OSIS name, for a book of the Bible. */
  id: string;
  /** The last verse of each chapter, from chapter 1; 0 for a chapter that the text lacks. */
  chapters: number[];
  /** The name to show for a book that is not of the Bible. */
  title?: string;
  /** The name of each chapter of a document or hymn book, from chapter 1; empty if it has none. */
  titles?: string[];
  /** All of a document's headings, in order. */
  contents?: ContentsEntry[];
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
  /** An editor's heading, in `text`; in a document it has a `level`, from 1. */
  | 'heading'
  /** A psalm's title that the text leaves outside its verses, in `text`. */
  | 'title'
  /** A paragraph that stands before the verse and is no part of it, such as a book's introduction, in `text`. */
  | 'introduction'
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
  /** Show `text` for the unit's number: `1-2`, `4-5a`, `5b`. `last` is the last verse that it reaches into. */
  | 'label'
  /** The covered words cite scripture; `text` is the OSIS range. */
  | 'link'
  /** A picture stands here: `library.picture(text, mark.picture)` gives it, and `text` describes it. */
  | 'picture'
  /** The unit is an item of a list, nested by `level` from 1; `text` is its bullet or number. */
  | 'item'
  /** The unit is a quotation, set off from the text. */
  | 'quote'
  | 'bold'
  | 'underline'
  | 'smallCaps'
  /** Words of Jesus, which some editions print in red. */
  | 'red'
  | 'italic'
  | 'large'
  | 'small'
  | 'raised';

export interface Mark extends Span {
  kind: MarkKind;
  text?: string;
  level?: number;
  last?: number;
  picture?: string;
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

/** A book before its words are found. */
export type BookLayout = Pick<BookData, 'id' | 'text' | 'chapters' | 'verses' | 'unitStarts' | 'marks'>;
