import type { Verse, VerseRange } from '../references/osis.ts';
import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import type { IndexData, Numbers, PackedColumn } from './index-data.ts';

export class Column {
  readonly ids: Numbers;
  private split?: string[];

  constructor(private readonly packed: PackedColumn) {
    this.ids = packed.ids;
  }

  get strings(): string[] {
    return (this.split ??= this.ids.length ? this.packed.lines.split('\n') : []);
  }
}

/** All tokens, ordered by form. This counting sort spares the cache an array larger than all the rest. */
function invert(spellings: Numbers, formOf: Numbers, starts: Uint32Array): Uint32Array {
  const next = starts.slice();
  const tokens = new Uint32Array(spellings.length);
  for (let token = 0; token < spellings.length; token++) tokens[next[formOf[spellings[token]]]++] = token;
  return tokens;
}

/** Tokens are looked up in blocks of 2 to this power. */
const BLOCK_BITS = 4;

/** Reads an index: where each word stands, and the way from tokens to units and references. */
export class TextIndex {
  readonly spellings: Column;
  readonly forms: Column;
  readonly lemmas?: Column;
  readonly morphs?: Column;
  private postings?: Uint32Array;
  private readonly unitOfBlock: Uint32Array;

  constructor(readonly data: IndexData) {
    this.spellings = new Column(data.spellings);
    this.forms = new Column(data.forms);
    this.lemmas = data.lemmas && new Column(data.lemmas);
    this.morphs = data.morphs && new Column(data.morphs);
    this.unitOfBlock = new Uint32Array(Math.ceil(this.tokenCount / 2 ** BLOCK_BITS));
    for (let block = 0, unit = 0; block < this.unitOfBlock.length; block++) {
      while (data.unitTokens[unit + 1] <= block << BLOCK_BITS) unit++;
      this.unitOfBlock[block] = unit;
    }
  }

  get tokenCount(): number {
    return this.spellings.ids.length;
  }

  get unitCount(): number {
    return this.data.verses.length;
  }

  /** The tokens that have a form, in order. */
  tokensOfForm(form: number): Uint32Array {
    const { formStarts } = this.data;
    this.postings ??= invert(this.spellings.ids, this.forms.ids, formStarts);
    return this.postings.subarray(formStarts[form], formStarts[form + 1]);
  }

  /** The first form that is not before `word`. */
  seekForm(word: string): number {
    const { strings } = this.forms;
    let [low, high] = [0, strings.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (strings[middle] < word) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  unitOfToken(token: number): number {
    let unit = this.unitOfBlock[token >>> BLOCK_BITS];
    while (this.data.unitTokens[unit + 1] <= token) unit++;
    return unit;
  }

  bookOfUnit(unit: number): number {
    return lastAtMost(this.data.bookUnits, unit);
  }

  tokensOfUnits({ from, to }: Span): Span {
    return { from: this.data.unitTokens[from], to: this.data.unitTokens[to] };
  }

  unitsOfBook(book: number): Span {
    return { from: this.data.bookUnits[book], to: this.data.bookUnits[book + 1] };
  }

  /** The tokens of the book in which a token stands. Nothing is near across the end of a book. */
  bookAround(token: number): Span {
    return this.tokensOfUnits(this.unitsOfBook(this.bookOfUnit(this.unitOfToken(token))));
  }

  address(unit: number): Verse {
    const { books, chapters, verses } = this.data;
    return { book: books[this.bookOfUnit(unit)], chapter: chapters[unit], verse: verses[unit] };
  }

  /** The units of some ranges, in order and without overlap. Without ranges, those of the whole text. */
  unitsOfRanges(ranges?: readonly VerseRange[]): Span[] {
    if (!ranges) return [{ from: 0, to: this.unitCount }];
    const spans = ranges.map(({ first, last }) => ({
      from: this.seek(first),
      to: this.seek({ ...last, verse: last.verse + 1 }),
    }));
    const merged: Span[] = [];
    for (const span of spans.sort((a, b) => a.from - b.from)) {
      const last = merged.at(-1);
      if (last && span.from <= last.to) last.to = Math.max(last.to, span.to);
      else merged.push(span);
    }
    return merged;
  }

  private seek({ book, chapter, verse }: Verse): number {
    const { books, chapters, verses } = this.data;
    const { from, to } = this.unitsOfBook(books.indexOf(book));
    let unit = from;
    while (unit < to && (chapters[unit] - chapter || verses[unit] - verse) < 0) unit++;
    return unit;
  }
}
