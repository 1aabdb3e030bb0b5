import { parseVerse } from '#core/references/osis.ts';
import type { Mark, UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import { bareLetters, liftQeres } from './aleppo-qere.ts';
import { LETTER_SIZES, lettersOfBooks, markHalves, torahOf } from './hebrew.ts';
import { expectFigure, findAll, once, readXml, verseCount, type Recipe, type XmlElement } from './recipe.ts';
import { wlc } from './wlc.ts';

const LITURGICAL_REPEATS = new Set(['Isa.66.25', 'Eccl.12.15']);
const NOT_TEXT = new Set(['title', 'note', 'x-symbol', 'x-space']);

/** Walks one book. Verses are milestones that cross paragraphs, lines and table cells. */
class BookReader {
  readonly units: UnitDraft[] = [];
  private writer?: UnitWriter;
  /** A break that waits for the next word, which may be in the next verse. */
  private dueBreak?: Pick<Mark, 'kind' | 'level'>;

  walk(node: XmlElement | string): void {
    if (typeof node === 'string') return this.write(node);
    const { type = '', level } = node.attributes;
    if (NOT_TEXT.has(node.name) || NOT_TEXT.has(type)) return;
    if (node.name === 'verse') return this.milestone(node);
    if (node.name === 'l' || node.name === 'row') this.dueBreak = { kind: 'line', level: Number(level ?? 1) };
    if (node.name === 'lb' || node.name === 'p') this.dueBreak = { kind: 'paragraph' };
    if (node.name !== 'seg') this.writer?.write(' ');

    const from = this.writer?.offset;
    for (const child of node.children) this.walk(child);
    const kind = type === 'x-ketiv' ? 'qere' : LETTER_SIZES[type];
    if (kind) this.writer?.mark({ kind }, from);
  }

  private write(text: string): void {
    if (this.writer && this.dueBreak && text.trim()) {
      this.writer.mark(this.dueBreak);
      this.dueBreak = undefined;
    }
    // The source pads its layout with wide and no-break spaces.
    this.writer?.write(text.replace(/\s/g, ' '));
  }

  private milestone({ attributes: { sID } }: XmlElement): void {
    if (this.writer) this.units.push(this.writer.finish());
    this.writer = undefined;
    if (!sID || LITURGICAL_REPEATS.has(sID)) return;
    const { chapter, verse } = parseVerse(sID);
    this.writer = new UnitWriter(chapter, verse);
  }
}

function leningradPairs(book: string): Map<string, string[]> {
  const pairs = new Map<string, string[]>();
  for (const { text, marks = [] } of wlc.read().get(book) ?? []) {
    for (const { kind, from, to, text: reading } of marks) {
      if (kind !== 'qere' || !reading) continue;
      const written = bareLetters(text.slice(from, to));
      pairs.set(written, [...(pairs.get(written) ?? []), reading]);
    }
  }
  return pairs;
}

function readBook(element: XmlElement): [string, UnitDraft[]] {
  const book = element.attributes.osisID ?? '';
  const reader = new BookReader();
  reader.walk(element);
  const pairs = leningradPairs(book);
  return [book, reader.units.map((unit) => markHalves(book, liftQeres(unit, pairs)))];
}

export const aleppo: Recipe = {
  info: {
    id: 'aleppo',
    title: 'Miqra according to the Masorah',
    abbreviation: 'Aleppo',
    language: 'hbo',
    direction: 'rtl',
    versification: 'aleppo',
    credit: 'Compiled by Seth (Avi) Kadish after the Aleppo Codex. OSIS edition by David Troidl.',
    licence: 'CC BY-SA 3.0',
  },
  read: once(() => {
    const books = findAll(readXml('morphhb/MAPM/MAPM.xml'), ({ attributes }) => attributes.type === 'book');
    return new Map(books.map(readBook));
  }),
  check(books) {
    // The Leningrad Codex's verses, less Num 25:19, which is joined to the next, and Josh 21:36-37.
    expectFigure('aleppo verses', verseCount(books), 23_210);
    expectFigure('aleppo Torah letters', lettersOfBooks(torahOf(books)).length, 304_801);
  },
};
