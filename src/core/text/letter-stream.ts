import type { Verse, VerseRange } from '../references/osis.ts';
import { withRoom } from '../growing.ts';
import { lastAtMost } from '../sorted.ts';
import { fold } from './fold.ts';
import { lettersOfFolded, SPACE, type LetterOptions } from './letters.ts';
import type { BookData, Span } from './types.ts';

/** A whole text as one run of letters, with the way back to its verses. Plain data, for workers. */
export interface LetterStreamData {
  options: LetterOptions;
  alphabet: string[];
  /** Each letter, as its index in the alphabet. */
  codes: Uint16Array;
  books: string[];
  /** Each book's first unit, counted through the whole text, and one more entry for the end. */
  bookUnits: Uint32Array;
  /** Each unit's first letter, and one more entry for the end. */
  unitStarts: Uint32Array;
  chapters: Uint32Array;
  verses: Uint32Array;
}

export function buildLetterStream(books: readonly BookData[], options: LetterOptions): LetterStreamData {
  const alphabet = new Map<string, number>();
  const codeOf = (letter: string): number => {
    if (!alphabet.has(letter)) alphabet.set(letter, alphabet.size);
    return alphabet.get(letter) as number;
  };
  // The books have most of their forms in common.
  const spellings = new Map<string, number[]>();
  const spell = (form: string): number[] => {
    let spelling = spellings.get(form);
    if (spelling) return spelling;
    const letters = lettersOfFolded(form);
    spelling = (options.keepSpaces && letters.length ? [...letters, SPACE] : letters).map(codeOf);
    spellings.set(form, spelling);
    return spelling;
  };

  let codes = new Uint16Array(books.reduce((sum, { text }) => sum + text.length, 0));
  let length = 0;
  const unitStarts: number[] = [];
  const bookUnits = [0];
  for (const book of books) {
    const spellingOf = options.keepFinals ? spellOriginal(book, spell) : spellForm(book, spell);
    for (let unit = 0; unit < book.verses.length; unit++) {
      unitStarts.push(length);
      for (let token = book.unitTokens[unit]; token < book.unitTokens[unit + 1]; token++) {
        const spelling = spellingOf(token);
        // Folding can make more letters than there were characters, as of ß.
        if (length + spelling.length > codes.length) codes = withRoom(codes, length + spelling.length);
        for (let at = 0; at < spelling.length; at++) codes[length++] = spelling[at];
      }
    }
    bookUnits.push(unitStarts.length);
  }
  if (options.keepSpaces && length) length--;

  return {
    options,
    alphabet: [...alphabet.keys()],
    codes: codes.slice(0, length),
    books: books.map((book) => book.id),
    bookUnits: new Uint32Array(bookUnits),
    unitStarts: new Uint32Array([...unitStarts, length].map((start) => Math.min(start, length))),
    chapters: new Uint32Array(books.flatMap((book) => [...book.chapters])),
    verses: new Uint32Array(books.flatMap((book) => [...book.verses])),
  };
}

type Speller = (form: string) => number[];

function spellForm({ forms }: BookData, spell: Speller): (token: number) => number[] {
  const spellings = forms.strings.map(spell);
  return (token) => spellings[forms.ids[token]];
}

/** The stored forms have lost their final letters, so these come from the original words. */
function spellOriginal(book: BookData, spell: Speller): (token: number) => number[] {
  const spellings = new Map<string, number[]>();
  return (token) => {
    const word = book.text.slice(book.tokenStarts[token], book.tokenStarts[token] + book.tokenLengths[token]);
    let spelling = spellings.get(word);
    if (!spelling) spellings.set(word, (spelling = spell(fold(word, { keepFinals: true }))));
    return spelling;
  };
}

/** Where a letter stands: its verse, that verse's unit within its book, and its place among the unit's letters. */
export interface LetterPlace extends Verse {
  unit: number;
  offset: number;
}

/** Converts between letter positions, counted from 0, and references. */
export class LetterStream {
  constructor(readonly data: LetterStreamData) {}

  get length(): number {
    return this.data.codes.length;
  }

  letter(position: number): string {
    return this.data.alphabet[this.data.codes[position]];
  }

  slice({ from, to }: Span): string {
    const letters = new Array<string>(to - from);
    for (let position = from; position < to; position++) letters[position - from] = this.letter(position);
    return letters.join('');
  }

  /** The code of a letter, or -1 if the text never uses it. */
  codeOf(letter: string): number {
    return this.data.alphabet.indexOf(letter);
  }

  place(position: number): LetterPlace {
    const { books, bookUnits, unitStarts, chapters, verses } = this.data;
    const unit = lastAtMost(unitStarts, position);
    const book = lastAtMost(bookUnits, unit);
    return {
      book: books[book],
      chapter: chapters[unit],
      verse: verses[unit],
      unit: unit - bookUnits[book],
      offset: position - unitStarts[unit],
    };
  }

  /** The letters of a range whose books the text has. */
  span({ first, last }: VerseRange): Span {
    const from = this.seek(first);
    const to = this.seek({ ...last, verse: last.verse + 1 });
    const endsInSpace = to > from && this.letter(to - 1) === SPACE;
    return { from, to: endsInSpace ? to - 1 : to };
  }

  /** The first letter at or after a verse. */
  seek({ book, chapter, verse }: Verse): number {
    const { books, bookUnits, unitStarts, chapters, verses } = this.data;
    const index = books.indexOf(book);
    let unit = bookUnits[index];
    const isBefore = (): boolean => (chapters[unit] - chapter || verses[unit] - verse) < 0;
    while (unit < bookUnits[index + 1] && isBefore()) unit++;
    return unitStarts[unit];
  }
}
