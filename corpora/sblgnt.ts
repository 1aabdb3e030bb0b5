import { NEW_TESTAMENT_BOOKS } from '#core/references/books.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import {
  expectFigure,
  findAll,
  readXml,
  textOf,
  verseCount,
  type Recipe,
  type XmlElement,
} from './recipe.ts';

/** Signs that point into the apparatus, some of them numbered. */
const APPARATUS = /[\u2e00-\u2e05]\d?/g;

function readBook(book: XmlElement): UnitDraft[] {
  const writers: UnitWriter[] = [];
  for (const paragraph of findAll(book, 'p')) {
    let opensParagraph = true;
    for (const piece of findAll(paragraph, () => true)) {
      if (piece.name === 'verse-number') {
        const [chapter, verse] = (piece.attributes.id ?? '').split(/[ :]/).slice(-2).map(Number);
        writers.push(new UnitWriter(chapter, verse));
        continue;
      }
      const writer = writers[writers.length - 1];
      if (opensParagraph) {
        writer.write(' ');
        writer.mark({ kind: 'paragraph' });
        opensParagraph = false;
      }
      writer.write(textOf(piece).replace(APPARATUS, '').replace(/\s/g, ' '));
    }
  }
  return writers.map((writer) => writer.finish());
}

export const sblgnt: Recipe = {
  info: {
    id: 'sblgnt',
    title: 'SBL Greek New Testament',
    abbreviation: 'SBLGNT',
    language: 'grc',
    direction: 'ltr',
    versification: 'sblgnt',
    credit: 'Edited by Michael W. Holmes. © 2010 Society of Biblical Literature and Logos Bible Software.',
    licence: 'CC BY 4.0',
  },
  read() {
    const books = findAll(readXml('sblgnt/xml/new-testament.xml'), 'book');
    return new Map(books.map((book, index) => [NEW_TESTAMENT_BOOKS[index], readBook(book)]));
  },
  check(books) {
    expectFigure('sblgnt books', books.length, 27);
    expectFigure('sblgnt verses', verseCount(books), 7_927);
  },
};
