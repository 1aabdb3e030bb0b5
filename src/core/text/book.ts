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

  /** What to show for the unit's number: `16`, or `4-5a`. */
  label(unit: number): string {
    return this.marks(unit).find(({ kind }) => kind === 'label')?.text ?? String(this.data.verses[unit]);
  }

  /** The last verse that a unit reaches into: its own, unless it joins several. */
  lastVerse(unit: number): number {
    return this.marks(unit).find(({ kind }) => kind === 'label')?.last ?? this.data.verses[unit];
  }

  /** The units that hold a verse, with those that join it to an earlier one: none if the text omits it. */
  unitsOfVerse(chapter: number, verse: number): Span {
    const [from, to] = [this.seek(chapter, verse), this.seek(chapter, verse + 1)];
    if (from === 0 || this.data.chapters[from - 1] !== chapter) return { from, to };
    for (let unit = this.seek(chapter, this.data.verses[from - 1]); unit < from; unit++) {
      if (this.lastVerse(unit) >= verse) return { from: unit, to };
    }
    return { from, to };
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
