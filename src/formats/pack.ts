import { defineProblems } from '#core/problem.ts';
import { findWords } from '#core/text/build-book.ts';
import type { BookData, BookLayout } from '#core/text/types.ts';
import { gunzip, gzip, type Bytes } from './gzip.ts';

/** The layout is in docs/formats.md. */
export const PACK_VERSION = 1;

export const packProblems = defineProblems('packProblems', {
  damaged: () => 'A stored book is damaged and cannot be read.',
  newer: (version: number) => `This book was stored by a newer Lectern (format ${version}). Please update.`,
});

interface Header {
  version: number;
  id: string;
  forms: string[];
  lemmas: string[];
  morphs: string[];
  marks: BookData['marks'];
}

const LONGEST_NUMBER = 5;
const LARGEST_KEPT_SCRATCH = 8_000_000;
/** Books are written one at a time, so they share a buffer. New memory for each costs more than the writing. */
let scratch = new Uint8Array(0);

class Writer {
  private end = 0;

  constructor(form: number) {
    this.numbers([form]);
  }

  column(values: Uint32Array): void {
    this.numbers([values.length]);
    this.numbers(values);
  }

  /** Steps are smaller than the values, and compress far better. */
  ascendingColumn(values: Uint32Array): void {
    this.column(values.map((value, index) => value - (index ? values[index - 1] : 0)));
  }

  string(value: string): void {
    this.reserve(LONGEST_NUMBER + value.length * 3);
    // The length comes first, and is known only once the string is encoded.
    const from = this.end + LONGEST_NUMBER;
    const { written } = new TextEncoder().encodeInto(value, scratch.subarray(from));
    this.numbers([written]);
    scratch.copyWithin(this.end, from, from + written);
    this.end += written;
  }

  finish(): Bytes {
    const bytes = scratch.slice(0, this.end);
    if (scratch.length > LARGEST_KEPT_SCRATCH) scratch = new Uint8Array(0);
    return bytes;
  }

  private numbers(values: ArrayLike<number>): void {
    this.reserve(values.length * LONGEST_NUMBER);
    const bytes = scratch;
    let { end } = this;
    for (let index = 0; index < values.length; index++) {
      let value = values[index];
      for (; value > 127; value >>>= 7) bytes[end++] = (value & 127) | 128;
      bytes[end++] = value;
    }
    this.end = end;
  }

  private reserve(count: number): void {
    if (this.end + count <= scratch.length) return;
    const written = scratch.subarray(0, this.end);
    scratch = new Uint8Array(Math.ceil(1.25 * (this.end + count)));
    scratch.set(written);
  }
}

class Reader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  column(): Uint32Array {
    const values = new Uint32Array(this.length());
    for (let index = 0; index < values.length; index++) values[index] = this.number();
    return values;
  }

  ascendingColumn(): Uint32Array {
    const values = this.column();
    for (let index = 1; index < values.length; index++) values[index] += values[index - 1];
    return values;
  }

  string(): string {
    const length = this.length();
    const bytes = this.bytes.subarray(this.at, (this.at += length));
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }

  private length(): number {
    const length = this.number();
    if (length > this.bytes.length - this.at) throw packProblems.damaged();
    return length;
  }

  private number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return value >>> 0;
    }
  }
}

/** Opens a pack that is not compressed. No gzip stream starts so. */
const STORED = 0;

/** Opens a pack that holds a book's verses and marks alone. Its words are found when it is read. */
const BARE = 1;

/** Makes a pack fit for the network. */
export async function compressPack(pack: Bytes): Promise<Bytes> {
  if (pack[0] === BARE) return encodeBook(await decodeBook(pack));
  return pack[0] === STORED ? gzip(pack.subarray(1)) : pack;
}

export const encodeBook = (book: BookData): Promise<Bytes> => compressPack(storeBook(book));

/** A pack that stays on the device, where compressing it would take longer than all the rest of an import. */
export function storeBook(book: BookData): Bytes {
  const { id, forms, lemmas, morphs, marks } = book;
  const header: Header = {
    version: PACK_VERSION,
    id,
    forms: forms.strings,
    lemmas: lemmas.strings,
    morphs: morphs.strings,
    marks,
  };
  const writer = new Writer(STORED);
  writer.string(JSON.stringify(header));
  writer.string(book.text);
  writer.ascendingColumn(book.chapters);
  writer.column(book.verses);
  writer.ascendingColumn(book.unitStarts);
  writer.ascendingColumn(book.unitTokens);
  writer.ascendingColumn(book.dividers);
  writer.column(book.tokenLengths);
  // The gap before a token is nearly always one space.
  const gaps = book.tokenStarts.slice();
  for (let token = 1; token < gaps.length; token++) {
    gaps[token] -= book.tokenStarts[token - 1] + book.tokenLengths[token - 1];
  }
  writer.column(gaps);
  for (const { ids } of [forms, lemmas, morphs]) writer.column(ids);
  return writer.finish();
}

/** Half the size of a stored book and much quicker to write, for an untagged book that is quick to tokenise. */
export function storeBare({ id, marks, text, chapters, verses, unitStarts }: BookLayout): Bytes {
  const writer = new Writer(BARE);
  writer.string(JSON.stringify({ version: PACK_VERSION, id, marks }));
  writer.string(text);
  writer.ascendingColumn(chapters);
  writer.column(verses);
  writer.ascendingColumn(unitStarts);
  return writer.finish();
}

async function inflate(pack: Bytes): Promise<Bytes> {
  if (pack[0] === STORED || pack[0] === BARE) return pack.subarray(1);
  try {
    return await gunzip(pack);
  } catch {
    throw packProblems.damaged();
  }
}

export async function decodeBook(pack: Bytes): Promise<BookData> {
  const reader = new Reader(await inflate(pack));
  const header = JSON.parse(reader.string()) as Header;
  if (header.version > PACK_VERSION) throw packProblems.newer(header.version);
  const layout: BookLayout = {
    id: header.id,
    marks: header.marks,
    text: reader.string(),
    chapters: reader.ascendingColumn(),
    verses: reader.column(),
    unitStarts: reader.ascendingColumn(),
  };
  if (pack[0] === BARE) return findWords(layout);
  const book: BookData = {
    ...layout,
    unitTokens: reader.ascendingColumn(),
    dividers: reader.ascendingColumn(),
    tokenLengths: reader.column(),
    tokenStarts: reader.column(),
    forms: { strings: header.forms, ids: reader.column() },
    lemmas: { strings: header.lemmas, ids: reader.column() },
    morphs: { strings: header.morphs, ids: reader.column() },
  };
  for (let token = 1; token < book.tokenStarts.length; token++) {
    book.tokenStarts[token] += book.tokenStarts[token - 1] + book.tokenLengths[token - 1];
  }
  return book;
}

/** Lexicons and cross references are packed as compressed JSON. */
export function encodeJson(value: unknown): Promise<Bytes> {
  return gzip(new TextEncoder().encode(JSON.stringify(value)));
}

export async function decodeJson<Value>(pack: Bytes): Promise<Value> {
  return JSON.parse(new TextDecoder().decode(await inflate(pack))) as Value;
}
