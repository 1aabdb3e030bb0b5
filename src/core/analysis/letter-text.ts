import { withRoom } from '../growing.ts';
import { fold, foldClusters } from '../text/fold.ts';
import { lettersOfFolded } from '../text/letters.ts';
import type { BookData } from '../text/types.ts';

export const LEVELS = ['word', 'verse', 'chapter', 'book'] as const;
export type Level = (typeof LEVELS)[number];

/** A text's letters with all that the letter tools ask of them. Positions are those of its plain `LetterStream`. */
export interface LetterText {
  alphabet: string[];
  codes: Uint16Array;
  /** For each letter, the bits of `TRAIT` and one bit for each of `POINTS`. */
  traits: Uint32Array;
  /** Where each word, verse, chapter and book starts, and one more entry for the end. */
  starts: Record<Level, Uint32Array>;
}

/** Dagesh, the vowels, and the dots of shin and sin, in the order in which they are written. */
export const POINTS = '\u05bc\u05c1\u05c2\u05b0\u05b1\u05b2\u05b3\u05b4\u05b5\u05b6\u05b7\u05b8\u05b9\u05bb';
export const POINT_BITS = (1 << POINTS.length) - 1;
export const TRAIT = { dagesh: 1, final: 1 << 16, iotaSubscript: 1 << 17, maqqefAfter: 1 << 18 } as const;

/** Editions differ in whether they tell these from the plain holam and qamats. */
const SAME_POINTS: Partial<Record<string, string>> = { '\u05ba': '\u05b9', '\u05c7': '\u05b8' };

/** The traits of one letter with its marks. */
export function traitsOf(cluster: string): number {
  let traits = fold(cluster, { keepFinals: true }) === fold(cluster) ? 0 : TRAIT.final;
  for (const mark of cluster.normalize('NFD')) {
    const point = POINTS.indexOf(SAME_POINTS[mark] ?? mark);
    if (point >= 0) traits |= 1 << point;
    if (mark === '\u0345') traits |= TRAIT.iotaSubscript;
  }
  return traits;
}

/** Pairs of a code and its traits. */
type Spelling = number[];

const isHebrewLetter = (code: number): boolean => code >= 0x5d0 && code <= 0x5ea;
const isAsciiLetter = (code: number): boolean => (code | 32) >= 0x61 && (code | 32) <= 0x7a;

/** By character code: the traits that a Hebrew point or accent adds to its letter, and -1 for anything else. */
const HEBREW_MARKS = Int32Array.from({ length: 0x5c8 }, (_, code) => {
  const mark = String.fromCharCode(code);
  return code >= 0x591 && /\p{M}/u.test(mark) ? traitsOf(`א${mark}`) : -1;
});

class LetterWriter {
  readonly alphabet = new Map<string, number>();
  codes: Uint16Array;
  traits: Uint32Array;
  length = 0;
  private readonly known = new Map<string, Spelling>();
  private readonly bareLetters: (Spelling | undefined)[] = new Array<undefined>(0x5eb).fill(undefined);

  constructor(capacity: number) {
    [this.codes, this.traits] = [new Uint16Array(capacity), new Uint32Array(capacity)];
  }

  write(text: string, from: number, to: number): void {
    this.reserve(to - from);
    if (this.writePlain(text, from, to)) return;
    const spelling = this.spell(text.slice(from, to));
    this.reserve(spelling.length / 2);
    for (let at = 0; at < spelling.length; at += 2) {
      this.codes[this.length] = spelling[at];
      this.traits[this.length++] = spelling[at + 1];
    }
  }

  /** Nearly every word is of Hebrew letters with their marks, or of ASCII letters, and needs no string made of it. */
  private writePlain(text: string, from: number, to: number): boolean {
    let { length } = this;
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      if (isHebrewLetter(code) || isAsciiLetter(code)) {
        const spelling = (this.bareLetters[code] ??= this.spell(text[at]));
        this.codes[length] = spelling[0];
        this.traits[length++] = spelling[1];
      } else if (code < HEBREW_MARKS.length && HEBREW_MARKS[code] >= 0 && at > from) {
        this.traits[length - 1] |= HEBREW_MARKS[code];
      } else return false;
    }
    this.length = length;
    return true;
  }

  private spell(word: string): Spelling {
    const { alphabet, known } = this;
    let spelling = known.get(word);
    if (spelling) return spelling;
    const clusters = word.match(/\P{M}(?:\p{M}|\u200d|[\u1160-\u11ff])*/gu) ?? [];
    spelling =
      clusters[0] !== word
        ? clusters.flatMap((cluster) => this.spell(cluster))
        : foldClusters(word).flatMap(({ from, to, folded }) =>
            lettersOfFolded(folded).flatMap((letter) => {
              if (!alphabet.has(letter)) alphabet.set(letter, alphabet.size);
              return [alphabet.get(letter) as number, traitsOf(word.slice(from, to))];
            }),
          );
    known.set(word, spelling);
    return spelling;
  }

  /** Folding can make more letters than there were characters, as of ß. */
  private reserve(count: number): void {
    if (this.length + count <= this.codes.length) return;
    this.codes = withRoom(this.codes, this.length + count);
    this.traits = withRoom(this.traits, this.length + count);
  }
}

export function buildLetterText(books: readonly BookData[]): LetterText {
  const out = new LetterWriter(books.reduce((sum, { text }) => sum + text.length, 0));
  const starts: Record<Level, number[]> = { word: [], verse: [], chapter: [], book: [] };
  // A piece with no letters leaves no trace.
  const open = (level: Level): void => {
    if (starts[level].at(-1) !== out.length) starts[level].push(out.length);
  };

  for (const { text, chapters, unitTokens, tokenStarts, tokenLengths } of books) {
    open('book');
    chapters.forEach((chapter, unit) => {
      if (chapter !== chapters[unit - 1]) open('chapter');
      open('verse');
      for (let token = unitTokens[unit]; token < unitTokens[unit + 1]; token++) {
        const end = tokenStarts[token] + tokenLengths[token];
        const before = out.length;
        open('word');
        out.write(text, tokenStarts[token], end);
        if (text[end] === '־' && out.length > before) out.traits[out.length - 1] |= TRAIT.maqqefAfter;
      }
    });
  }
  LEVELS.forEach(open);
  const packed = Object.fromEntries(LEVELS.map((level) => [level, new Uint32Array(starts[level])]));
  return {
    alphabet: [...out.alphabet.keys()],
    codes: out.codes.slice(0, out.length),
    traits: out.traits.slice(0, out.length),
    starts: packed as LetterText['starts'],
  };
}
