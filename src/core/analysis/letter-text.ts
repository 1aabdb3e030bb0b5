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

function speller(alphabet: Map<string, number>): (word: string) => Spelling {
  const [words, clusters] = [new Map<string, Spelling>(), new Map<string, Spelling>()];
  const spellCluster = (cluster: string): Spelling =>
    foldClusters(cluster).flatMap(({ from, to, folded }) =>
      lettersOfFolded(folded).flatMap((letter) => {
        if (!alphabet.has(letter)) alphabet.set(letter, alphabet.size);
        return [alphabet.get(letter) as number, traitsOf(cluster.slice(from, to))];
      }),
    );
  const remembered = (
    known: Map<string, Spelling>,
    key: string,
    spell: (key: string) => Spelling,
  ): Spelling => {
    let spelling = known.get(key);
    if (!spelling) known.set(key, (spelling = spell(key)));
    return spelling;
  };
  const spellWord = (word: string): Spelling => {
    const spelling: Spelling = [];
    for (const cluster of word.match(/\P{M}(?:\p{M}|\u200d|[\u1160-\u11ff])*/gu) ?? []) {
      spelling.push(...remembered(clusters, cluster, spellCluster));
    }
    return spelling;
  };
  return (word) => remembered(words, word, spellWord);
}

export function buildLetterText(books: readonly BookData[]): LetterText {
  const alphabet = new Map<string, number>();
  const spell = speller(alphabet);
  const codes: number[] = [];
  const traits: number[] = [];
  const starts: Record<Level, number[]> = { word: [], verse: [], chapter: [], book: [] };
  // A piece with no letters leaves no trace.
  const open = (level: Level): void => {
    if (starts[level].at(-1) !== codes.length) starts[level].push(codes.length);
  };

  for (const { text, chapters, unitTokens, tokenStarts, tokenLengths } of books) {
    open('book');
    chapters.forEach((chapter, unit) => {
      if (chapter !== chapters[unit - 1]) open('chapter');
      open('verse');
      for (let token = unitTokens[unit]; token < unitTokens[unit + 1]; token++) {
        const end = tokenStarts[token] + tokenLengths[token];
        const spelling = spell(text.slice(tokenStarts[token], end));
        open('word');
        for (let at = 0; at < spelling.length; at += 2) {
          codes.push(spelling[at]);
          traits.push(spelling[at + 1]);
        }
        if (text[end] === '־' && spelling.length) traits[traits.length - 1] |= TRAIT.maqqefAfter;
      }
    });
  }
  LEVELS.forEach(open);
  const packed = Object.fromEntries(LEVELS.map((level) => [level, new Uint32Array(starts[level])]));
  return {
    alphabet: [...alphabet.keys()],
    codes: new Uint16Array(codes),
    traits: new Uint32Array(traits),
    starts: packed as LetterText['starts'],
  };
}
