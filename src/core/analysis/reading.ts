import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import { LEVELS, POINT_BITS, POINTS, TRAIT, type LetterText, type Level } from './letter-text.ts';
import { analysisProblems } from './problems.ts';

/** Which letters are read, and in what order. */
export interface Course {
  span: Span;
  /** Read down the columns of a matrix of this width, in place of along the lines. */
  columns?: { width: number; keepSpaces: boolean };
}

export type Unit = 'letter' | Level;

const FINAL_FORMS: Partial<Record<string, string>> = { כ: 'ך', מ: 'ם', נ: 'ן', פ: 'ף', צ: 'ץ', σ: 'ς' };
export const finalForm = (letter: string): string => FINAL_FORMS[letter] ?? letter;

/** The letters that a search runs over, in the order of a course. Indexes count from 0 within it. */
export class Reading {
  readonly alphabet: readonly string[];
  readonly codes: Uint16Array;
  readonly traits: Uint32Array;
  /** The code that stands between two columns. It is no letter, and no hit may hold it. */
  readonly barrier: number;
  private readonly bounds: Partial<Record<Unit, Uint32Array>> = {};
  /** Down the columns: each letter's cell in the matrix. */
  private readonly cells?: Int32Array;
  private wordFlags?: Uint8Array;

  constructor(
    text: LetterText,
    readonly course: Course,
  ) {
    const { span, columns } = course;
    this.alphabet = text.alphabet;
    this.barrier = text.alphabet.length;
    if (columns) {
      const down = readDown(text, span, columns.width, columns.keepSpaces);
      ({ codes: this.codes, traits: this.traits, cells: this.cells } = down);
      if (columns.keepSpaces) this.bounds.word = down.wordStarts;
    } else {
      this.codes = text.codes.subarray(span.from, span.to);
      this.traits = text.traits.subarray(span.from, span.to);
      for (const level of LEVELS) this.bounds[level] = clip(text.starts[level], span);
    }
  }

  get length(): number {
    return this.codes.length;
  }

  /** Where a letter stands in the text's stream; if spaces are counted, in the stream that counts them. */
  position(index: number): number {
    return this.cells ? this.cells[index] : this.course.span.from + index;
  }

  /** Where each unit starts, and one more entry for the end. */
  starts(unit: Unit): Uint32Array {
    if (unit === 'letter') this.bounds.letter ??= new Uint32Array(this.length + 1).map((_, index) => index);
    const starts = this.bounds[unit];
    if (starts) return starts;
    throw unit === 'word' ? analysisProblems.columnsHaveNoWords() : analysisProblems.columnsHaveNoVerses();
  }

  /** 1 wherever a word starts, and at the end. */
  wordEdges(): Uint8Array {
    if (!this.wordFlags) {
      const starts = this.starts('word');
      this.wordFlags = new Uint8Array(this.length + 1);
      for (let word = 0; word < starts.length; word++) this.wordFlags[starts[word]] = 1;
    }
    return this.wordFlags;
  }

  /** A stretch as it is written: with spaces and final forms and, if asked, points. */
  spell({ from, to }: Span, withPoints = false): string {
    const edges = this.bounds.word && this.wordEdges();
    let spelling = '';
    for (let at = from; at < to; at++) {
      const traits = this.traits[at];
      if (at > from && edges?.[at]) spelling += this.traits[at - 1] & TRAIT.maqqefAfter ? '־' : ' ';
      const letter = this.alphabet[this.codes[at]];
      spelling += traits & TRAIT.final ? finalForm(letter) : letter;
      if (withPoints && traits & POINT_BITS)
        spelling += [...POINTS].filter((_, bit) => traits & (1 << bit)).join('');
    }
    return spelling;
  }
}

/** The starts inside a span, counted from it. A piece that the span cuts keeps the part inside. */
function clip(starts: Uint32Array, { from, to }: Span): Uint32Array {
  const clipped = starts.slice(lastAtMost(starts, from), lastAtMost(starts, to - 1) + 2);
  clipped[0] = from;
  clipped[clipped.length - 1] = to;
  if (from) for (let index = 0; index < clipped.length; index++) clipped[index] -= from;
  return clipped;
}

/** For each cell of the span's part of the matrix, its letter's position, or -1 for a space. */
function layOut(
  text: LetterText,
  { from, to }: Span,
  keepSpaces: boolean,
): { firstCell: number; letters: Int32Array } {
  const words = text.starts.word;
  const spacesBefore = (position: number): number => (keepSpaces ? lastAtMost(words, position) : 0);
  const firstCell = from + spacesBefore(from);
  const letters = new Int32Array(to + spacesBefore(to - 1) - firstCell).fill(-1);
  for (let position = from, word = spacesBefore(from); position < to; position++) {
    if (keepSpaces && position === words[word + 1]) word++;
    letters[position + word - firstCell] = position;
  }
  return { firstCell, letters };
}

function readDown(
  text: LetterText,
  span: Span,
  width: number,
  keepSpaces: boolean,
): { codes: Uint16Array; traits: Uint32Array; cells: Int32Array; wordStarts: Uint32Array } {
  const { firstCell, letters } = layOut(text, span, keepSpaces);
  const columns = Math.min(width, letters.length);
  const length = span.to - span.from + columns - 1;
  const [codes, traits, cells] = [new Uint16Array(length), new Uint32Array(length), new Int32Array(length)];
  const wordStarts: number[] = [];
  let at = 0;
  for (let column = 0; column < columns; column++) {
    if (column) {
      wordStarts.push(at);
      codes[at++] = text.alphabet.length;
    }
    let opensWord = true;
    for (let cell = column; cell < letters.length; cell += width) {
      const position = letters[cell];
      if (position >= 0) {
        if (opensWord) wordStarts.push(at);
        codes[at] = text.codes[position];
        traits[at] = text.traits[position] & ~TRAIT.maqqefAfter;
        cells[at++] = firstCell + cell;
      }
      opensWord = position < 0;
    }
  }
  wordStarts.push(length);
  return { codes, traits, cells, wordStarts: new Uint32Array(wordStarts) };
}
