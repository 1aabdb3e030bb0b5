import { TANAKH_BOOKS } from '#core/references/books.ts';
import { parseVerse } from '#core/references/osis.ts';
import { Book } from '#core/text/book.ts';
import { fold } from '#core/text/fold.ts';
import type { UnitDraft } from '#core/text/types.ts';
import { UnitWriter } from '#core/text/unit-writer.ts';
import { LETTER_SIZES, lettersOfBooks, markHalves, torahOf } from './hebrew.ts';
import { expectFigure, findAll, once, readXml, textOf, verseCount } from './recipe.ts';
import type { Recipe, XmlElement } from './recipe.ts';

const SIGNS = new Set(['x-pe', 'x-samekh', 'x-reversednun']);

/** `b/1254 a` becomes `b/H1254a`, so that a number names its dictionary. */
const lemmaOf = (word: XmlElement): string =>
  (word.attributes.lemma ?? '').replace(/(\d+)(?: ([a-z]))?/g, 'H$1$2');

function writeWord(writer: UnitWriter, word: XmlElement): number {
  const start = writer.offset;
  for (const child of word.children) {
    const from = writer.offset;
    textOf(child)
      .split('/')
      .forEach((morpheme, index) => {
        if (index) writer.divide();
        writer.write(morpheme);
      });
    const kind = typeof child === 'string' ? undefined : LETTER_SIZES[child.attributes.type ?? ''];
    if (kind) writer.mark({ kind }, from);
  }
  writer.tag({ lemma: lemmaOf(word), morph: word.attributes.morph }, start);
  writer.write(' ');
  return start;
}

/** The note follows its ketiv, and its catchword tells how many words that has. */
function writeQere(writer: UnitWriter, note: XmlElement, wordStarts: number[]): void {
  const written = findAll(note, 'catchWord').flatMap((word) => textOf(word).match(/[^\s־]+/g) ?? []);
  const [reading] = findAll(note, 'rdg');
  const words = findAll(reading, 'w');
  writer.mark(
    {
      kind: 'qere',
      text: textOf(reading).replaceAll('/', '').replace(/\s+/g, ' ').trim(),
      lemma: words.map(lemmaOf).join(' '),
      morph: words.map((word) => word.attributes.morph).join(' '),
    },
    written.length ? wordStarts.at(-written.length) : undefined,
  );
}

function readVerse(element: XmlElement, opensParagraph: boolean): UnitDraft {
  const { book, chapter, verse } = parseVerse(element.attributes.osisID ?? '');
  const writer = new UnitWriter(chapter, verse);
  if (opensParagraph) writer.mark({ kind: 'paragraph' });
  const wordStarts: number[] = [];
  for (const child of element.children) {
    if (typeof child === 'string') continue;
    const type = child.attributes.type ?? '';
    if (child.name === 'w') wordStarts.push(writeWord(writer, child));
    else if (type === 'variant') writeQere(writer, child, wordStarts);
    else if (SIGNS.has(type)) writer.mark({ kind: 'sign', text: textOf(child) });
    else if (type === 'x-paseq') writer.write(' ׀ ');
    else if (child.name === 'seg') writer.attach(textOf(child));
  }
  return markHalves(book, writer.finish());
}

const endsSection = ({ marks = [], text }: UnitDraft): boolean =>
  marks.some((mark) => mark.kind === 'sign' && mark.text !== '׆' && mark.from === text.length);

function readBook(book: string): UnitDraft[] {
  const units: UnitDraft[] = [];
  for (const verse of findAll(readXml(`morphhb/wlc/${book}.xml`), 'verse')) {
    const previous = units.at(-1);
    units.push(readVerse(verse, !previous || endsSection(previous)));
  }
  return units;
}

export const wlc: Recipe = {
  info: {
    id: 'wlc',
    title: 'Westminster Leningrad Codex',
    abbreviation: 'WLC',
    language: 'hbo',
    direction: 'rtl',
    versification: 'hebrew',
    credit:
      'Text of the Westminster Leningrad Codex. Lemmas and morphology by the Open Scriptures Hebrew Bible.',
    licence: 'Text: public domain. Tagging: CC BY 4.0',
  },
  read: once(() => new Map(TANAKH_BOOKS.map((book) => [book, readBook(book)]))),
  check(books) {
    const words = books.flatMap((data) => {
      const book = new Book(data);
      return Array.from(data.verses, (_, unit) => book.tokens(unit).map((token) => token.text)).flat();
    });
    const unpointed = new Set([...new Set(words)].map((word) => fold(word, { keepFinals: true })));
    expectFigure('wlc verses', verseCount(books), 23_213);
    expectFigure('wlc words', words.length, 305_507);
    expectFigure('wlc distinct unpointed words', unpointed.size, 39_615);
    expectFigure('wlc letters', lettersOfBooks(books).length, 1_197_042);
    expectFigure('wlc Torah letters', lettersOfBooks(torahOf(books)).length, 304_850);
  },
};
