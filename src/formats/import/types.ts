import type { Problem, ProblemData } from '#core/problem.ts';
import type { VerseRange } from '#core/references/osis.ts';
import type { DictionaryInfo } from '#core/text/dictionary.ts';
import type { TextInfo } from '#core/text/types.ts';
import type { Bytes } from '../gzip.ts';
import type { Piece } from '../text-stream.ts';

/** A file that was given, or found in a folder or archive. */
export interface SourceFile {
  /** With its folders and archives, parted by `/`. */
  name: string;
  /** All of it, unless it is for an importer that `streams`. */
  bytes: Bytes;
  /** Its first few thousand characters; empty unless it is text. */
  head: string;
  /** What it holds, if it is a zip that is one document, such as a docx. */
  entries?: Map<string, Bytes>;
}

/** What the user can correct that calls for reading a file again. */
export interface Corrections {
  encoding?: string;
  language?: string;
  versification?: string;
  /** The OSIS id for a name that was not recognised, or '' for a book to leave out. */
  books?: Record<string, string>;
  /** Read a table or list as a plain document. */
  asDocument?: boolean;
  /** Make notes of documents, and not texts of the library. */
  asNotes?: boolean;
  /** Mend text that was copied from a PDF. */
  tidy?: boolean;
  isNumbered?: boolean;
  /** The last paragraph number of each chapter of the document that this one translates. */
  chapterEnds?: number[];
}

export interface ReadContext {
  corrections: Corrections;
  /** All that came together, for a file that refers to others. Those asked for are not reported as passed over. */
  sibling: (name: string) => Bytes | undefined;
  /** The file's text, with line feeds for line ends. The encoding is noted for the preview. */
  decode: (file: SourceFile, usualEncoding?: string) => string;
  /** The same, piece by piece. */
  stream: (file: SourceFile) => AsyncIterable<Piece>;
  warn: (warning: Problem) => void;
  progress: (fraction: number) => void;
}

/** Something read and ready to keep. `services/importing/keepers/<kind>.ts` stores it. It must be plain data. */
export interface Parcel {
  kind: string;
  /** Empty for a backup or several notes, which the page names in its own language. */
  title: string;
}

/** A place in a text that cites scripture. */
export interface Mention {
  /** In KJV numbering. */
  range: VerseRange;
  /** The OSIS address of the unit. */
  at: string;
  excerpt: string;
}

/** Kept with the text, so that the citation index can be made again. */
export const MENTIONS_PART = 'mentions';

export interface TextParcel extends Parcel {
  kind: 'text';
  /** Its id is given when it is kept. */
  info: TextInfo | DictionaryInfo;
  parts: Map<string, Bytes>;
  mentions: Mention[];
  /** Verses, paragraphs or entries. */
  count: number;
  /** Its opening, for the preview. */
  sample: string[];
  unknownBooks?: string[];
}

/** Each file in importers/ exports one as `importer`. They all load at once, so `read` imports what it needs. */
export interface Importer {
  format: string;
  /** Lower is asked first. Formats with a sure sign are below 50, guesses above; plain text, at 100, takes the rest. */
  order: number;
  /** It gathers by `head` and reads by `stream` alone, so a long file is never loaded whole for it. */
  streams?: boolean;
  /** Picks its files by their content, in groups that are read together. */
  gather(
    files: SourceFile[],
    corrections: (file: SourceFile) => Corrections,
  ): SourceFile[][] | Promise<SourceFile[][]>;
  read(files: SourceFile[], context: ReadContext): Promise<Parcel[]>;
  /** For a format with no size limit, which reads its own file: it is offered each given file, with its first characters, before the rest is loaded. */
  readWhole?(file: Blob, opening: string): Promise<Parcel[] | undefined>;
}

/** What came of one group of files. */
export interface Reading {
  /** The name of the group's first file. */
  name: string;
  format: string;
  encoding?: string;
  parcels: Parcel[];
  warnings: ProblemData[];
  failure?: ProblemData;
}

export const isTextParcel = (parcel: Parcel): parcel is TextParcel => parcel.kind === 'text';

/** A `gather` for a format whose files stand alone. */
export const eachFile =
  (test: (file: SourceFile) => boolean) =>
  (files: SourceFile[]): SourceFile[][] =>
    files.filter(test).map((file) => [file]);
