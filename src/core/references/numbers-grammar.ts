import type { Span } from '../text/types.ts';
import type { BookNames } from './book-names.ts';
import { readHebrewNumeral } from './hebrew-numerals.ts';
import type { Point, Reference } from './osis.ts';

export interface FoundReference extends Span {
  reference: Reference;
}

const DIGITS = /(\d{1,3})(?!\d)(?:[a-d](?!\p{L}))?(?!(?!ff?\b|ss?\b)\p{L})/uy;
const LETTERS = /[א-ת](?:["״]?[א-ת]){0,2}['׳]?(?![א-ת])/y;
const DASH = /\s*(?:[-‐‑–—−־]|\s(?:to|bis|à|al|tot|t\/m|עד)\s)\s*/y;
const FOLLOWING = /\s?(ff|f|ss|s)(?![\p{L}'’])/uy;
const CHAPTER_WORD =
  /(?:chapter|chap\.?|ch\.?|kapitel|kap\.|chapitre|cap[ií]tulo|capitolo|hoofdstuk|פרק)\s*/iy;
const VERSE_WORD = /,?\s*(?:verses?|vv?\.?|verset|vers|vers[ií]culo|versetto|פסוק)\s*(?=[\dא-ת])/iy;
const AND = /\s*&\s*|,?\s+(?:and|und|et|y|e|en)\s+/y;

/**
 * Reads the numbers after a book's name: `3:16-18, 20; 4:1`, `3,16.18`, `כג א`. The first sign between a
 * chapter and its verse settles what a comma means in the rest.
 */
export class NumbersReader {
  private commaNamesVerse?: boolean;

  constructor(
    private readonly text: string,
    private at: number,
    private readonly names: BookNames,
    /** Typed input may part chapter and verse with a space alone. */
    private readonly isTyped: boolean,
    /** Whether another book's name starts at an offset, as in `Gen 1; 2 Kings 3`. */
    private readonly opensBook: (at: number) => boolean,
  ) {}

  read(book: string): FoundReference[] {
    const found: FoundReference[] = [];
    this.take(CHAPTER_WORD);
    for (let context: Point | undefined = { book }; context;) {
      const from = this.at;
      const first = this.point(context);
      if (!first) break;
      const last = this.rangeEnd(first) ?? first;
      found.push({ from, to: this.at, reference: { first, last } });
      context = this.nextContext(last);
      if (this.opensBook(this.at)) break;
    }
    return found;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private number(): number | undefined {
    const digits = this.take(DIGITS);
    if (digits) return Number(digits[1]);
    const letters = this.names.language === 'he' && this.take(LETTERS);
    return letters ? readHebrewNumeral(letters[0]) : undefined;
  }

  private verseSign(): string | undefined {
    const { language } = this.names;
    const sign = this.take(VERSE_WORD) ?? this.take(/\s?:\s?/y);
    if (sign) return sign[0];
    if (!this.commaNamesVerse && this.take(/\./y)) return '.';
    if (this.commaNamesVerse !== false && this.take(language === 'en' ? /,/y : /, ?/y)) return ',';
    return this.isTyped || language === 'he' ? this.take(/ +/y)?.[0] : undefined;
  }

  /** A lone number is a verse if the `context` has one, and else a chapter. */
  private point(context: Point): Point | undefined {
    const { book } = context;
    const one = this.number();
    if (one === undefined) return undefined;
    const afterOne = this.at;
    const sign = this.verseSign();
    const two = sign === undefined || (sign !== ':' && this.opensBook(this.at)) ? undefined : this.number();
    if (two !== undefined) {
      this.commaNamesVerse ??= sign === ',';
      return { book, chapter: one, verse: two };
    }
    this.at = afterOne;
    if (context.verse !== undefined) return { book, chapter: context.chapter, verse: one };
    const isSingle = this.names.verseCounts(book).length === 1;
    const meansVerse = isSingle && (one > 1 || /^\s*[-–,]\s*\d/.test(this.text.slice(this.at, this.at + 5)));
    return meansVerse ? { book, chapter: 1, verse: one } : { book, chapter: one };
  }

  private rangeEnd(first: Point): Point | undefined {
    const start = this.at;
    const following = first.verse === undefined ? null : this.take(FOLLOWING);
    if (following) {
      const verse = first.verse ?? 0;
      const end = this.names.verseCounts(first.book).at((first.chapter ?? 1) - 1) ?? verse;
      return { ...first, verse: Math.max(verse, following[1].length === 1 ? Math.min(end, verse + 1) : end) };
    }
    const last = this.take(DASH) && !this.opensBook(this.at) ? this.point(first) : undefined;
    if (!last) this.at = start;
    return last;
  }

  private nextContext(last: Point): Point | undefined {
    if (this.take(/\s*;\s*/y)) return { book: last.book };
    const listSign = this.commaNamesVerse ? /\.(?=\d)|\s*\+\s*/y : /,\s*/y;
    return (this.take(AND) ?? this.take(listSign)) ? last : undefined;
  }
}
