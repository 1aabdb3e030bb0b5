import type { BookData, BookInfo, BookLayout, StringColumn, UnitDraft } from './types.ts';
import { NumberList, WordScanner } from './word-scanner.ts';

class Interner {
  private readonly known = new Map<string, number>();

  idOf(value: string): number {
    let id = this.known.get(value);
    if (id === undefined) this.known.set(value, (id = this.known.size));
    return id;
  }

  column(ids: Uint32Array): StringColumn {
    return { strings: [...this.known.keys()], ids };
  }
}

/** Turns the scanner's word numbers, in place, into a column of this book's own forms. */
function formColumn(words: Uint32Array, scanner: WordScanner): StringColumn {
  const forms = new Interner();
  const formOfWord = new Int32Array(scanner.forms.length).fill(-1);
  for (let token = 0; token < words.length; token++) {
    const word = words[token];
    if (formOfWord[word] < 0) formOfWord[word] = forms.idOf(scanner.forms[word]);
    words[token] = formOfWord[word];
  }
  return forms.column(words);
}

function tagColumn(units: readonly UnitDraft[], book: BookData, field: 'lemma' | 'morph'): StringColumn {
  const { unitStarts, unitTokens, tokenStarts } = book;
  const values = new Interner();
  const ids = new Uint32Array(tokenStarts.length);
  units.forEach(({ tags = [] }, unit) => {
    for (let token = unitTokens[unit], next = 0; token < unitTokens[unit + 1]; token++) {
      const from = tokenStarts[token] - unitStarts[unit];
      while (next < tags.length && tags[next].to <= from) next++;
      ids[token] = values.idOf(
        next < tags.length && tags[next].from <= from ? (tags[next][field] ?? '') : '',
      );
    }
  });
  return values.column(ids);
}

/** The units must come in order of chapter and verse. */
export function layOut(id: string, units: readonly UnitDraft[]): BookLayout {
  const unitStarts = new Uint32Array(units.length + 1);
  const [chapters, verses] = [new Uint32Array(units.length), new Uint32Array(units.length)];
  const marks: BookData['marks'] = {};
  units.forEach((unit, index) => {
    if (unit.marks?.length) marks[index] = unit.marks;
    chapters[index] = unit.chapter;
    verses[index] = unit.verse;
    unitStarts[index + 1] = unitStarts[index] + unit.text.length + 1;
  });
  return {
    id,
    chapters,
    verses,
    unitStarts,
    marks,
    text: [...units.map((unit) => unit.text), ''].join('\n'),
  };
}

const MOST_REMEMBERED_WORDS = 100_000;
/** Shared, since the books of a text have most of their words in common. */
let scanner = new WordScanner();

/** Tokenises and folds a book. It has no lemmas yet. */
export function findWords(layout: BookLayout): BookData {
  if (scanner.forms.length > MOST_REMEMBERED_WORDS) scanner = new WordScanner();
  const { text, unitStarts } = layout;
  const unitTokens = new Uint32Array(unitStarts.length);
  const found = new NumberList(text.length);
  for (let unit = 1; unit < unitStarts.length; unit++) {
    scanner.scan(text, unitStarts[unit - 1], unitStarts[unit] - 1, found);
    unitTokens[unit] = found.length / 3;
  }
  const [tokenStarts, tokenLengths, words] = [0, 1, 2].map(() => new Uint32Array(found.length / 3));
  const { values } = found;
  for (let token = 0; token < words.length; token++) {
    tokenStarts[token] = values[token * 3];
    tokenLengths[token] = values[token * 3 + 1] - values[token * 3];
    words[token] = values[token * 3 + 2];
  }
  const [lemmas, morphs] = [0, 1].map(() => ({ strings: [], ids: new Uint32Array() }));
  const forms = formColumn(words, scanner);
  return {
    ...layout,
    unitTokens,
    tokenStarts,
    tokenLengths,
    forms,
    lemmas,
    morphs,
    dividers: new Uint32Array(),
  };
}

/** Tokenises, folds and tags a book's units, which must come in order of chapter and verse. */
export function buildBook(id: string, units: readonly UnitDraft[]): BookData {
  const book = findWords(layOut(id, units));
  const dividers = units.flatMap(({ dividers = [] }, unit) =>
    dividers.map((offset) => book.unitStarts[unit] + offset),
  );
  book.dividers = Uint32Array.from(dividers);
  if (!isTagged(units)) return book;
  return { ...book, lemmas: tagColumn(units, book, 'lemma'), morphs: tagColumn(units, book, 'morph') };
}

export const isTagged = (units: readonly UnitDraft[]): boolean => units.some((unit) => unit.tags?.length);

export function describeBook({ id, chapters, verses, marks }: BookLayout): BookInfo {
  const lastVerses = new Array<number>(chapters.at(-1) ?? 0).fill(0);
  chapters.forEach((chapter, unit) => {
    const last = marks[unit]?.find(({ kind }) => kind === 'label')?.last ?? verses[unit];
    if (chapter > 0) lastVerses[chapter - 1] = Math.max(lastVerses[chapter - 1], last);
  });
  return { id, chapters: lastVerses };
}
