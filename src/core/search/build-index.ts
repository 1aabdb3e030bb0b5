import { lastAtMost } from '../sorted.ts';
import type { BookData, StringColumn } from '../text/types.ts';
import { narrow, type IndexData, type PackedColumn } from './index-data.ts';

class ColumnWriter {
  private readonly known = new Map<string, number>();
  private readonly ids: Uint32Array;

  constructor(length: number) {
    this.ids = new Uint32Array(length);
  }

  /** True if the value is new. */
  set(at: number, value: string): boolean {
    const id = this.known.get(value);
    this.ids[at] = id ?? this.known.size;
    if (id === undefined) this.known.set(value, this.known.size);
    return id === undefined;
  }

  copy(at: number, from: number): void {
    this.ids[at] = this.ids[from];
  }

  /** Looks each of a book's strings up once, and not at each word. An untagged book has none. */
  setAll(from: number, count: number, { strings, ids }: StringColumn): void {
    const firstUses = new Int32Array(strings.length + 1).fill(-1);
    for (let token = 0; token < count; token++) {
      const id = token < ids.length ? ids[token] : strings.length;
      if (firstUses[id] >= 0) this.copy(from + token, firstUses[id]);
      else this.set((firstUses[id] = from + token), strings[id] ?? '');
    }
  }

  finish(): PackedColumn {
    const lines = Array.from(this.known.keys(), (value) => value.replaceAll('\n', ' '));
    return { lines: lines.join('\n'), ids: narrow(this.ids) };
  }
}

function sortedColumn(values: readonly string[]): PackedColumn {
  const sorted = [...new Set(values)].sort();
  const ranks = new Map(sorted.map((value, rank) => [value, rank]));
  return {
    lines: sorted.join('\n'),
    ids: narrow(Uint32Array.from(values, (value) => ranks.get(value) ?? 0)),
  };
}

function startsOfForms({ ids }: PackedColumn, forms: PackedColumn, formCount: number): Uint32Array {
  const starts = new Uint32Array(formCount + 1);
  for (let token = 0; token < ids.length; token++) starts[forms.ids[ids[token]] + 1]++;
  for (let form = 0; form < formCount; form++) starts[form + 1] += starts[form];
  return starts;
}

function tagColumn(
  books: readonly BookData[],
  name: 'lemmas' | 'morphs',
  length: number,
): PackedColumn | undefined {
  if (!books.some((book) => book[name].strings.some(Boolean))) return undefined;
  const column = new ColumnWriter(length);
  let at = 0;
  for (const { [name]: tags, tokenStarts } of books) {
    column.setAll(at, tokenStarts.length, tags);
    at += tokenStarts.length;
  }
  return column.finish();
}

type Landmarks = Pick<IndexData, 'headings' | 'marks' | 'unclosed'> & { joined: number[] };

const MARK = /\[\[(?:([^[\]\n]{1,50})\]\])?/g;
const NO_BREAK_SPACE = /[\u00a0\u202f]/g;

function findLandmarks(book: BookData, firstUnit: number, firstToken: number, found: Landmarks): void {
  const { text, tokenStarts, tokenLengths, unitStarts } = book;
  const tokenFrom = (offset: number): number => firstToken + lastAtMost(tokenStarts, offset - 1) + 1;
  for (const { 0: whole, 1: name, index } of text.matchAll(MARK)) {
    if (name)
      found.marks.push({ name: name.trim(), from: tokenFrom(index), to: tokenFrom(index + whole.length) });
    else found.unclosed.push(firstUnit + lastAtMost(unitStarts, index));
  }
  for (const { index } of text.matchAll(NO_BREAK_SPACE)) {
    const before = lastAtMost(tokenStarts, index);
    const touchesBoth =
      tokenStarts[before] + tokenLengths[before] === index && tokenStarts[before + 1] === index + 1;
    if (touchesBoth) found.joined.push(firstToken + before + 1);
  }
  for (const [unit, marks = []] of Object.entries(book.marks)) {
    const start = unitStarts[Number(unit)];
    for (const mark of marks.filter(({ kind }) => kind === 'heading')) {
      const from = tokenFrom(start + mark.from);
      found.headings.push({
        name: mark.text ?? text.slice(start + mark.from, start + mark.to),
        from,
        to: from,
      });
    }
  }
}

function areSpelledAlike({ text, tokenStarts, tokenLengths }: BookData, one: number, other: number): boolean {
  const length = tokenLengths[one];
  if (length !== tokenLengths[other]) return false;
  for (let at = 0; at < length; at++)
    if (text.charCodeAt(tokenStarts[one] + at) !== text.charCodeAt(tokenStarts[other] + at)) return false;
  return true;
}

export function buildIndex(books: readonly BookData[]): IndexData {
  const unitCount = books.reduce((sum, book) => sum + book.verses.length, 0);
  const tokenCount = books.reduce((sum, book) => sum + book.tokenStarts.length, 0);
  const bookUnits = new Uint32Array(books.length + 1);
  const unitTokens = new Uint32Array(unitCount + 1);
  const [chapters, verses] = [new Uint32Array(unitCount), new Uint32Array(unitCount)];
  const spellings = new ColumnWriter(tokenCount);
  const formOfSpelling: string[] = [];
  const landmarks: Landmarks = { headings: [], marks: [], unclosed: [], joined: [] };

  books.forEach((book, at) => {
    const { text, tokenStarts, tokenLengths, forms } = book;
    const firstUnit = bookUnits[at];
    const firstToken = unitTokens[firstUnit];
    bookUnits[at + 1] = firstUnit + book.verses.length;
    unitTokens.set(
      book.unitTokens.map((token) => firstToken + token),
      firstUnit,
    );
    chapters.set(book.chapters, firstUnit);
    verses.set(book.verses, firstUnit);
    // A form is mostly spelled as it was last time, and comparing in place is quicker than a look-up.
    const lastOfForm = new Int32Array(forms.strings.length).fill(-1);
    for (let token = 0; token < tokenStarts.length; token++) {
      const form = forms.ids[token];
      const last = lastOfForm[form];
      lastOfForm[form] = token;
      if (last >= 0 && areSpelledAlike(book, token, last)) {
        spellings.copy(firstToken + token, firstToken + last);
        continue;
      }
      const word = text.slice(tokenStarts[token], tokenStarts[token] + tokenLengths[token]);
      if (spellings.set(firstToken + token, word)) formOfSpelling.push(forms.strings[form]);
    }
    findLandmarks(book, firstUnit, firstToken, landmarks);
  });

  const [written, forms] = [spellings.finish(), sortedColumn(formOfSpelling)];
  return {
    ...landmarks,
    joined: Uint32Array.from(landmarks.joined),
    books: books.map((book) => book.id),
    bookUnits,
    unitTokens,
    chapters: narrow(chapters),
    verses: narrow(verses),
    spellings: written,
    forms,
    formStarts: startsOfForms(written, forms, new Set(formOfSpelling).size),
    lemmas: tagColumn(books, 'lemmas', tokenCount),
    morphs: tagColumn(books, 'morphs', tokenCount),
  };
}
