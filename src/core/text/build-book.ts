import type { BookData, BookInfo, StringColumn, UnitDraft } from './types.ts';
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

type Places = Pick<BookData, 'unitStarts' | 'unitTokens' | 'tokenStarts'>;

function tagColumn(units: readonly UnitDraft[], places: Places, field: 'lemma' | 'morph'): StringColumn {
  const { unitStarts, unitTokens, tokenStarts } = places;
  const values = new Interner();
  if (!units.some((unit) => unit.tags?.length)) return values.column(new Uint32Array());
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

/** Tokenises and folds a book's units, which must come in order of chapter and verse. */
export function buildBook(id: string, units: readonly UnitDraft[], scanner = new WordScanner()): BookData {
  const [unitStarts, unitTokens] = [new Uint32Array(units.length + 1), new Uint32Array(units.length + 1)];
  const [chapters, verses] = [new Uint32Array(units.length), new Uint32Array(units.length)];
  const dividers: number[] = [];
  const marks: BookData['marks'] = {};
  const found = new NumberList();
  units.forEach((unit, index) => {
    scanner.scan(unit.text, found);
    for (const offset of unit.dividers ?? []) dividers.push(unitStarts[index] + offset);
    if (unit.marks?.length) marks[index] = unit.marks;
    chapters[index] = unit.chapter;
    verses[index] = unit.verse;
    unitStarts[index + 1] = unitStarts[index] + unit.text.length + 1;
    unitTokens[index + 1] = found.length / 3;
  });

  const [tokenStarts, tokenLengths, words] = [0, 1, 2].map(() => new Uint32Array(found.length / 3));
  const { values } = found;
  for (let unit = 0, token = 0; unit < units.length; unit++) {
    for (; token < unitTokens[unit + 1]; token++) {
      tokenStarts[token] = unitStarts[unit] + values[token * 3];
      tokenLengths[token] = values[token * 3 + 1] - values[token * 3];
      words[token] = values[token * 3 + 2];
    }
  }

  const places = { unitStarts, unitTokens, tokenStarts };
  return {
    ...{ id, chapters, verses, tokenLengths, marks, ...places },
    text: [...units.map((unit) => unit.text), ''].join('\n'),
    forms: formColumn(words, scanner),
    lemmas: tagColumn(units, places, 'lemma'),
    morphs: tagColumn(units, places, 'morph'),
    dividers: Uint32Array.from(dividers),
  };
}

export function describeBook({ id, chapters, verses, marks }: BookData): BookInfo {
  const lastVerses = new Array<number>(chapters.at(-1) ?? 0).fill(0);
  chapters.forEach((chapter, unit) => {
    const last = marks[unit]?.find(({ kind }) => kind === 'label')?.last ?? verses[unit];
    if (chapter > 0) lastVerses[chapter - 1] = Math.max(lastVerses[chapter - 1], last);
  });
  return { id, chapters: lastVerses };
}
