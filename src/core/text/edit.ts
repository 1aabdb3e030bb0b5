/** Changes to the books of an edition, and how they differ from their base. */
import { diffArrays, diffChars } from 'diff';
import type { Verse } from '../references/osis.ts';
import type { Book } from './book.ts';
import type { UnitDraft } from './types.ts';
import { spliceUnit } from './unit-writer.ts';

/** A book as it was handed to `buildBook`. */
export function draftsOf(book: Book): UnitDraft[] {
  return Array.from({ length: book.unitCount }, (_, unit) => ({
    chapter: book.data.chapters[unit],
    verse: book.data.verses[unit],
    text: book.text(unit),
    marks: [...book.marks(unit)],
    tags: book.tokens(unit).filter(({ lemma, morph }) => lemma || morph),
    dividers: book.dividers(unit),
  }));
}

export type Edit =
  | { kind: 'respell'; unit: number; text: string }
  | { kind: 'remove'; unit: number }
  /** Adds a verse for each line to the end of a chapter. */
  | { kind: 'append'; chapter: number; text: string };

const oneLine = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

/** Changes only the letters that differ, so that notes, styles and lemmas stay on their words. */
export function respell(unit: UnitDraft, text: string): UnitDraft {
  let [changed, at] = [unit, 0];
  for (const { added, removed, value } of diffChars(unit.text, text)) {
    if (removed) changed = spliceUnit(changed, { from: at, to: at + value.length });
    else {
      const tag =
        added && !value.includes(' ')
          ? changed.tags?.findIndex(({ from, to }) => from === at && to === at)
          : -1;
      if (added) changed = spliceUnit(changed, { from: at, to: at }, value);
      at += value.length;
      // A word that was replaced whole keeps its lemma.
      if (changed.tags && tag !== undefined && tag >= 0) changed.tags[tag].to = at;
    }
  }
  return changed;
}

export function applyEdit(units: UnitDraft[], edit: Edit): UnitDraft[] {
  if (edit.kind === 'remove') return units.toSpliced(edit.unit, 1);
  if (edit.kind === 'respell') return units.with(edit.unit, respell(units[edit.unit], oneLine(edit.text)));
  const { chapter } = edit;
  const at = units.findLastIndex((unit) => unit.chapter <= chapter) + 1;
  const before = units.findLast((unit) => unit.chapter === chapter);
  const last = before?.marks?.find(({ kind }) => kind === 'label')?.last ?? before?.verse ?? 0;
  const lines = edit.text.split('\n').map(oneLine).filter(Boolean);
  return [
    ...units.slice(0, at),
    ...lines.map((text, index) => ({ chapter, verse: last + index + 1, text })),
    ...units.slice(at),
  ];
}

export interface Difference {
  verse: Verse;
  /** Either is empty where words were only added or only removed. */
  base: string;
  own: string;
}

function versesOf(book: Book | undefined): Map<number, string> {
  const verses = new Map<number, string>();
  for (let unit = 0; book && unit < book.unitCount; unit++) {
    const key = book.data.chapters[unit] * 1e6 + book.data.verses[unit];
    verses.set(key, [verses.get(key), book.text(unit)].filter(Boolean).join(' '));
  }
  return verses;
}

/** Each run of words that differs, in the order of the text. */
export function differences(id: string, base: Book | undefined, own: Book | undefined): Difference[] {
  const [before, after] = [versesOf(base), versesOf(own)];
  const keys = [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.get(key) !== after.get(key),
  );
  return keys
    .sort((a, b) => a - b)
    .flatMap((key) => {
      const verse = { book: id, chapter: Math.floor(key / 1e6), verse: key % 1e6 };
      const [old, changed] = [before, after].map((verses) => verses.get(key)?.match(/[^ ]+/g) ?? []);
      const found: Difference[] = [];
      let open: Difference | undefined;
      for (const { added, removed, value } of diffArrays(old, changed)) {
        if (!added && !removed) open = undefined;
        else {
          if (!open) found.push((open = { verse, base: '', own: '' }));
          open[added ? 'own' : 'base'] = value.join(' ');
        }
      }
      return found;
    });
}
