import type { Verse } from '../references/osis.ts';
import { lastAtMost } from '../sorted.ts';
import type { BookData, Mark, Span, StringColumn, Token } from './types.ts';

const valueAt = ({ strings, ids }: StringColumn, index: number): string =>
  index < ids.length ? strings[ids[index]] : '';

/** Reads a book's columns. Units and tokens are numbered from 0 within the book. */
export class Book {
  constructor(readonly data: BookData) {}

  get id(): string {
    return this.data.id;
  }

  get unitCount(): number {
    return this.data.verses.length;
  }

  address(unit: number): Verse {
    return { book: this.id, chapter: this.data.chapters[unit], verse: this.data.verses[unit] };
  }

  text(unit: number): string {
    return this.data.text.slice(this.data.unitStarts[unit], this.data.unitStarts[unit + 1] - 1);
  }

  marks(unit: number): readonly Mark[] {
    return this.data.marks[unit] ?? [];
  }

  tokens(unit: number): Token[] {
    const { text, unitStarts, unitTokens, tokenStarts, tokenLengths, forms, lemmas, morphs } = this.data;
    const tokens: Token[] = [];
    for (let token = unitTokens[unit]; token < unitTokens[unit + 1]; token++) {
      const start = tokenStarts[token];
      const from = start - unitStarts[unit];
      tokens.push({
        from,
        to: from + tokenLengths[token],
        text: text.slice(start, start + tokenLengths[token]),
        form: valueAt(forms, token),
        lemma: valueAt(lemmas, token),
        morph: valueAt(morphs, token),
      });
    }
    return tokens;
  }

  /** The offsets in the unit's string at which words divide into morphemes. */
  dividers(unit: number): number[] {
    const { dividers, unitStarts } = this.data;
    const first = lastAtMost(dividers, unitStarts[unit] - 1) + 1;
    const end = lastAtMost(dividers, unitStarts[unit + 1] - 1) + 1;
    return Array.from(dividers.subarray(first, end), (offset) => offset - unitStarts[unit]);
  }

  unitOfToken(token: number): number {
    return lastAtMost(this.data.unitTokens, token);
  }

  /** The units that hold a verse: none if the text omits it. */
  unitsOfVerse(chapter: number, verse: number): Span {
    return { from: this.seek(chapter, verse), to: this.seek(chapter, verse + 1) };
  }

  unitsOfChapter(chapter: number): Span {
    return { from: this.seek(chapter, 0), to: this.seek(chapter + 1, 0) };
  }

  /** The first unit at or after an address. */
  seek(chapter: number, verse: number): number {
    const { chapters, verses } = this.data;
    const from = lastAtMost(chapters, chapter - 1) + 1;
    const to = lastAtMost(chapters, chapter) + 1;
    return from + lastAtMost(verses.subarray(from, to), verse - 1) + 1;
  }
}
