import { fold } from './fold.ts';
import { tokenize } from './tokenize.ts';
import type { BookData, BookInfo, StringColumn, UnitDraft } from './types.ts';

class ColumnBuilder {
  private readonly known = new Map<string, number>();
  private readonly ids: number[] = [];

  push(value: string): void {
    let id = this.known.get(value);
    if (id === undefined) this.known.set(value, (id = this.known.size));
    this.ids.push(id);
  }

  finish(): StringColumn {
    return { strings: [...this.known.keys()], ids: Uint32Array.from(this.ids) };
  }
}

/** Tokenises and folds a book's units, which must come in order of chapter and verse. */
export function buildBook(id: string, units: readonly UnitDraft[]): BookData {
  const unitStarts = new Uint32Array(units.length + 1);
  const unitTokens = new Uint32Array(units.length + 1);
  const tokenStarts: number[] = [];
  const tokenLengths: number[] = [];
  const dividers: number[] = [];
  const marks: BookData['marks'] = {};
  const [forms, lemmas, morphs] = [new ColumnBuilder(), new ColumnBuilder(), new ColumnBuilder()];
  const foldedWords = new Map<string, string>();
  const isTagged = units.some((unit) => unit.tags?.length);

  units.forEach((unit, index) => {
    const start = unitStarts[index];
    const tags = unit.tags ?? [];
    let nextTag = 0;
    for (const { from, to } of tokenize(unit.text)) {
      const word = unit.text.slice(from, to);
      let form = foldedWords.get(word);
      if (form === undefined) foldedWords.set(word, (form = fold(word)));
      tokenStarts.push(start + from);
      tokenLengths.push(to - from);
      forms.push(form);
      if (!isTagged) continue;
      while (nextTag < tags.length && tags[nextTag].to <= from) nextTag++;
      const tag = nextTag < tags.length && tags[nextTag].from <= from ? tags[nextTag] : undefined;
      lemmas.push(tag?.lemma ?? '');
      morphs.push(tag?.morph ?? '');
    }
    for (const offset of unit.dividers ?? []) dividers.push(start + offset);
    if (unit.marks?.length) marks[index] = unit.marks;
    unitStarts[index + 1] = start + unit.text.length + 1;
    unitTokens[index + 1] = tokenStarts.length;
  });

  return {
    id,
    text: units.map((unit) => `${unit.text}\n`).join(''),
    chapters: Uint32Array.from(units, (unit) => unit.chapter),
    verses: Uint32Array.from(units, (unit) => unit.verse),
    unitStarts,
    unitTokens,
    tokenStarts: Uint32Array.from(tokenStarts),
    tokenLengths: Uint32Array.from(tokenLengths),
    forms: forms.finish(),
    lemmas: lemmas.finish(),
    morphs: morphs.finish(),
    dividers: Uint32Array.from(dividers),
    marks,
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
