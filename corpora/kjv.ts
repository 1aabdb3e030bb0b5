import { PROTESTANT_BOOKS } from '#core/references/books.ts';
import type { Mark, UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import { expectFigure, readSource, verseCount, type Drafts, type Recipe } from './recipe.ts';

type LayoutEntry = [kind: 'BOOK' | 'CHAPTER' | 'PARAGRAPH' | 'VERSE' | 'TXT', value: string];

const plain = (text: string): string => text.replace(/[#[\]]/g, '').trim();

function readVerse(name: string, source: string, before: string[]): UnitDraft {
  const [chapter, verse] = name.split(/[ :]/).slice(-2).map(Number);
  const writer = new UnitWriter(chapter, verse);
  // Psalm 119 has the names of the Hebrew letters where the other psalms have titles.
  const kind = name.startsWith('Psalms 119:') ? 'heading' : 'title';
  if (name.startsWith('Psalms')) for (const text of before) writer.mark({ kind, text: plain(text) });
  if (source.startsWith('#')) writer.mark({ kind: 'paragraph' });
  source
    .replaceAll('#', '')
    .split(/[[\]]/)
    .forEach((piece, index) => {
      const from = writer.offset;
      writer.write(piece);
      if (index % 2) writer.mark({ kind: 'italic' }, from);
    });
  return writer.finish();
}

function addColophon(unit: UnitDraft, text: string): void {
  const colophon: Mark = {
    kind: 'colophon',
    from: unit.text.length,
    to: unit.text.length,
    text: plain(text),
  };
  (unit.marks ??= []).push(colophon);
}

function read(): Drafts {
  const verses = JSON.parse(readSource('kjv/json/verses-1769.json')) as Record<string, string>;
  const layout = JSON.parse(readSource('kjv/json/layout-1769.json')) as LayoutEntry[];
  const books: Drafts = new Map();
  let units: UnitDraft[] = [];
  let before: string[] = [];
  for (const [kind, value] of layout) {
    if (kind === 'BOOK') books.set(PROTESTANT_BOOKS[books.size], (units = []));
    if (kind === 'VERSE') units.push(readVerse(value, verses[value], before));
    if (kind === 'VERSE' || kind === 'CHAPTER') before = [];
    if (kind !== 'TXT') continue;
    if (value.startsWith('#') && units.length) addColophon(units[units.length - 1], value);
    else before.push(value);
  }
  return books;
}

export const kjv: Recipe = {
  info: {
    id: 'kjv',
    title: 'King James Version',
    abbreviation: 'KJV',
    language: 'en',
    direction: 'ltr',
    versification: 'kjv',
    credit: 'The Authorized Version, in the text of 1769.',
    licence: 'Public domain',
  },
  read,
  check(books) {
    expectFigure('kjv books', books.length, 66);
    expectFigure('kjv verses', verseCount(books), 31_102);
  },
};
