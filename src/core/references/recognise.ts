/** References as people write them, in seven languages. Each language's names load when first needed. */
import {
  loadBookNames,
  REFERENCE_LANGUAGES,
  referenceLanguage,
  type BookNames,
  type ReferenceLanguage,
} from './book-names.ts';
import { NumbersReader, type FoundReference } from './numbers-grammar.ts';
import type { Point, Reference, VerseRange } from './osis.ts';

export { REFERENCE_LANGUAGES, referenceLanguage, type FoundReference, type ReferenceLanguage };

const NAME_PIECE = /\d?[.\s]{0,3}\p{L}[\p{L}\p{M}'’"׳״°º]*\.?|[.\s]{0,2}\d(?=\.?\s\p{L})/uy;
const MOST_NAME_PIECES = 7;
const WORD_START = /(?<![\p{L}\p{M}\p{N}])[\p{L}1-5]/gu;
const NUMBER_AHEAD = /^[^\d\n]{0,50}\d/;
/** Other numberings run a little past the English count: Joel 4, Psalm 51:21, Daniel 3:90. */
const MORE_CHAPTERS: Partial<Record<string, number>> = { Joel: 4, Dan: 14, Ps: 151, Esth: 16, Bar: 6 };

/** Finds and reads the references of one language. */
export class Recogniser {
  constructor(private readonly names: BookNames) {}

  /**
   * Every reference in running text, in order. A name needs a capital and a chapter that exists, so that
   * "he acts 3 times" is left alone. Each item of a list is found apart, with its own offsets.
   */
  find(text: string): FoundReference[] {
    const found: FoundReference[] = [];
    const isHebrew = this.names.language === 'he';
    if (!isHebrew && !/\d/.test(text)) return found;
    for (const { index } of text.matchAll(WORD_START)) {
      if (index < (found.at(-1)?.to ?? 0) || /^\d?\.?\s?\p{Ll}/u.test(text.slice(index, index + 4))) continue;
      if (!isHebrew && !NUMBER_AHEAD.test(text.slice(index + 1, index + 52))) continue;
      const items = this.readAt(text, index, false).filter(({ reference }) => this.exists(reference));
      if (items.length && isConvincing(text, items[0])) found.push(...items);
    }
    return found;
  }

  /** Reads input that is nothing but references, whether they exist or not. Whole books count. */
  parse(input: string): Reference[] | undefined {
    const text = input.replace(/[\u200e\u200f\u202a-\u202e]/g, '').trim();
    const references: Reference[] = [];
    for (let at = 0, joinsRange = false; at < text.length;) {
      const items = this.readAt(text, at, true);
      if (!items.length) return undefined;
      const [opening, ...rest] = items.map(({ reference }) => reference);
      const first = (joinsRange ? references.pop() : undefined)?.first ?? opening.first;
      references.push({ first, last: opening.last }, ...rest);
      at = items[items.length - 1].to;
      const gap = /^(?:[\s;,.:&]|[-–—]|(?<=\s)(?:and|und|et|y|e|en)\s)*/.exec(text.slice(at))?.[0] ?? '';
      joinsRange = /[-–—]/.test(gap);
      at += gap.length;
    }
    return references.length ? references : undefined;
  }

  /** A reference down to verses, with chapters as long as English Bibles have them. */
  toVerses({ first, last }: Reference): VerseRange {
    const counts = this.names.verseCounts(last.book);
    const chapter = last.chapter ?? Math.max(1, counts.length);
    return {
      first: { book: first.book, chapter: first.chapter ?? 1, verse: first.verse ?? 1 },
      last: { book: last.book, chapter, verse: last.verse ?? counts.at(chapter - 1) ?? 1 },
    };
  }

  private exists({ first, last }: Reference): boolean {
    const has = ({ book, chapter = 1, verse = 1 }: Point): boolean =>
      chapter >= 1 && verse >= 1 && chapter <= (MORE_CHAPTERS[book] ?? this.names.verseCounts(book).length);
    const order = (last.chapter ?? 1) - (first.chapter ?? 1) || (last.verse ?? Infinity) - (first.verse ?? 1);
    return has(first) && has(last) && order >= 0;
  }

  /** The names that start at an offset, the longest first. */
  private namesAt(text: string, from: number): { books: string[]; to: number }[] {
    const names = [];
    for (let to = from, count = 0; count < MOST_NAME_PIECES; count++) {
      NAME_PIECE.lastIndex = to;
      if (!NAME_PIECE.test(text)) break;
      to = NAME_PIECE.lastIndex;
      const books = this.names.booksNamed(text.slice(from, to));
      if (books.length) names.unshift({ books, to });
    }
    return names;
  }

  private readAt(text: string, from: number, isTyped: boolean): FoundReference[] {
    const opensBook = (at: number): boolean =>
      /\d/.test(text.charAt(at)) && this.namesAt(text, at).length > 0;
    const names = this.namesAt(text, from);
    for (const { books, to } of names) {
      const start = to + (/^\s*/.exec(text.slice(to, to + 3))?.[0].length ?? 0);
      const readings = books.map((book) =>
        new NumbersReader(text, start, this.names, isTyped, opensBook).read(book),
      );
      // An abbreviation that fits two books means the one that has all the chapters named.
      const items =
        readings.find((list) => list.every(({ reference }) => this.exists(reference))) ?? readings[0];
      if (items.length) return [{ ...items[0], from }, ...items.slice(1)];
      const whole = { book: books[0] };
      if (isTyped) return [{ from, to, reference: { first: whole, last: whole } }];
    }
    return [];
  }
}

/** Short words that open sentences, and Hebrew words that spell a number, need a verse to count as references. */
function isConvincing(text: string, { from, to, reference }: FoundReference): boolean {
  const written = text.slice(from, to);
  if (!/\d/.test(written)) return /[,:'"׳״]/.test(written) || (text[from - 1] === '(' && text[to] === ')');
  return (
    reference.first.verse !== undefined ||
    !/^(?:Is|Am|So|He|Ha|Na|Es|Si|La|Le|De|Da|Mi|Ab|Ne|Os|At|Re|Ma|Mar|Est|Son|Gal|Col|Ex|Act)\s+\d/i.test(
      written,
    )
  );
}

/** The recogniser for a text's language. A language that has none gets the English one. */
export async function loadRecogniser(language = 'en'): Promise<Recogniser> {
  return new Recogniser(await loadBookNames(referenceLanguage(language) ?? 'en'));
}

/** The languages that some input could be in, the `preferred` one first. */
export function languagesFor(input: string, preferred = 'en'): ReferenceLanguage[] {
  if (/[א-ת]/.test(input)) return ['he'];
  const all = new Set([referenceLanguage(preferred) ?? 'en', ...REFERENCE_LANGUAGES]);
  return [...all].filter((language) => language !== 'he');
}

/** Reads a typed list in the first of the seven languages that can read all of it. */
export async function parseReferences(input: string, preferred?: string): Promise<Reference[] | undefined> {
  for (const language of languagesFor(input, preferred)) {
    const references = (await loadRecogniser(language)).parse(input);
    if (references) return references;
  }
  return undefined;
}

/** The OSIS id of a book that is named in any of the seven languages. */
export async function bookIdOf(name: string, preferred?: string): Promise<string | undefined> {
  for (const language of languagesFor(name, preferred)) {
    const book = (await loadBookNames(language)).booksNamed(name.trim()).at(0);
    if (book) return book;
  }
  return undefined;
}
