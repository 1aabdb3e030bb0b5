import { positionsOfHit, type Hit } from '#core/els/hits.ts';
import type { Grid } from '#core/matrix/grid.ts';
import type { MatrixPicture } from '#core/matrix/picture.ts';
import type { MatrixPreview } from '#core/results/report.ts';
import type { Book } from '#core/text/book.ts';
import { fold } from '#core/text/fold.ts';
import type { LetterPlace } from '#core/text/letter-stream.ts';
import { lettersOf, letterSpans, SPACE } from '#core/text/letters.ts';
import type { Span } from '#core/text/types.ts';
import { matrixAddress, type MarkedWord } from './addresses.ts';
import type { Letters } from './letters.ts';
import { library } from './library.svelte.ts';

export { findInFrame } from '#core/matrix/find-near.ts';
export { excerptAsText } from '#core/matrix/picture.ts';
export { matrixAsSvg } from '#formats/matrix-svg.ts';

/** A marked word's letters. Where spaces count, each of its spaces is a cell, even at an end or beside another. */
export function lettersOfMark({ stream }: Letters, word: string): string[] {
  const { options } = stream.data;
  if (!options.keepSpaces) return lettersOf(word, options);
  return word.split(SPACE).flatMap((part, index) => [...(index ? [SPACE] : []), ...lettersOf(part, options)]);
}

export function matrixPicture(
  letters: Letters,
  layout: Omit<Grid, 'letterCount'>,
  words: readonly MarkedWord[],
): MatrixPicture {
  const { text, stream } = letters;
  return {
    grid: { ...layout, letterCount: stream.length },
    direction: text.direction,
    language: text.language,
    glyph: (position) => stream.letter(position),
    marks: words.map((marked) => ({
      label: marked.word,
      positions: positionsOfHit(marked, lettersOfMark(letters, marked.word).length),
    })),
  };
}

/** Marked words on a cylinder, with the address of the same picture. */
export function matrixPreview(
  letters: Letters,
  words: MarkedWord[],
  width = widthFor(words[0]),
): MatrixPreview {
  return {
    picture: matrixPicture(letters, { width, cylinder: true }, words),
    address: `${matrixAddress(letters.text.id, words, letters.stream.data.options, width)}&cylinder=1`,
  };
}

/** A sequence with the letters that stand at it. */
export function wordAt({ stream }: Letters, hit: Hit, length: number): MarkedWord {
  return {
    ...hit,
    word: positionsOfHit(hit, length)
      .map((position) => stream.letter(position))
      .join(''),
  };
}

const PLAIN_WIDTH = 50;

/** The row width at which a word stands upright. Skip 1 is plain reading, and gets ordinary rows. */
export const widthFor = (word?: MarkedWord): number =>
  word && Math.abs(word.skip) > 1 ? Math.abs(word.skip) : PLAIN_WIDTH;

/** A letter in its unit's string, and the word around it. A counted space covers nothing. */
interface WrittenLetter extends Span {
  word: Span;
}

export function writtenLetters(book: Book, unit: number, keepSpaces = false): WrittenLetter[] {
  return book.tokens(unit).flatMap(({ from, to, text }) => {
    const word = { from, to };
    const letters = letterSpans(text).map((span) => ({ from: from + span.from, to: from + span.to, word }));
    return keepSpaces && letters.length ? [...letters, { from: to, to, word }] : letters;
  });
}

export interface LetterContext extends WrittenLetter {
  position: number;
  place: LetterPlace;
  verse: string;
}

/** The word and verse that a letter stands in. */
export async function contextOf({ text, stream }: Letters, position: number): Promise<LetterContext> {
  const place = stream.place(position);
  const book = await library.book(text, place.book);
  const letter = writtenLetters(book, place.unit, stream.data.options.keepSpaces)[place.offset];
  return { ...letter, position, place, verse: book.text(place.unit) };
}

/**
 * Gives letters with their points. Books load as they come into view: until then a letter is given bare, and
 * `onLoad` says when to ask again.
 */
export function pointedGlyphs({ text, stream }: Letters, onLoad: () => void): MatrixPicture['glyph'] {
  const books = new Map<string, Book | undefined>();
  const known = new Map<number, string>();
  const load = async (id: string): Promise<void> => {
    books.set(id, undefined);
    books.set(id, await library.book(text, id));
    onLoad();
  };
  return (position) => {
    const glyph = known.get(position);
    if (glyph !== undefined) return glyph;
    const { book: id, unit, offset } = stream.place(position);
    // The stream was made from these packs, so a failure here is rare, and bare letters are a fair answer to it.
    if (!books.has(id)) load(id).catch((error: unknown) => console.warn(error));
    const book = books.get(id);
    if (!book) return stream.letter(position);
    if (known.size > MOST_KNOWN_GLYPHS) known.clear();
    const verse = book.text(unit);
    writtenLetters(book, unit, stream.data.options.keepSpaces).forEach(({ from, to }, index) => {
      known.set(position - offset + index, pointed(verse.slice(from, to), text.direction === 'rtl') || SPACE);
    });
    return known.get(position) ?? stream.letter(position);
  };
}

const MOST_KNOWN_GLYPHS = 200_000;

/** Cantillation would crowd a cell; Greek and Latin accents do not. */
const pointed = (letter: string, isCantillated: boolean): string =>
  isCantillated ? fold(letter, { keepPoints: true, keepFinals: true }) : letter;
