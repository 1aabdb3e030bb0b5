import { formatNumber } from '../messages.ts';
import { defineProblems } from '../problem.ts';
import type { LetterStream } from '../text/letter-stream.ts';
import { lettersOf } from '../text/letters.ts';
import { MAX_LETTERS } from './hits.ts';

export type Direction = 'both' | 'forwards' | 'backwards';

/** Both ends are inside the range. Skips are given without their sign. */
export interface SkipRange {
  minSkip: number;
  maxSkip: number;
}

/** A search whose word is in the text's own letter codes, and whose skips all fit. */
export interface ElsQuery extends SkipRange {
  word: number[];
  direction: Direction;
}

const MAX_WORD_LETTERS = 200;

export const elsProblems = defineProblems('elsProblems', {
  wordTooShort: () => 'Type a word of at least two letters.',
  wordTooLong: (most: number) => `A word can have at most ${most} letters.`,
  foreignLetters: (letters: string[]) =>
    `This text has no ${letters.map((letter) => `“${letter}”`).join(', ')}.`,
  badSkip: (skip: string) => `A skip is a whole number from 1 up, not “${skip}”.`,
  skipsReversed: (min: number, max: number) =>
    `The first skip (${formatNumber(min)}) is larger than the last (${formatNumber(max)}).`,
  rangeTooLong: (most: number) => `A search can cover at most ${formatNumber(most)} letters. Choose a range.`,
  emptyRange: () => 'This range has no letters.',
  badPosition: (position: string, last: number) =>
    `A letter position is a whole number from 0 to ${formatNumber(last)}, not “${position}”.`,
});

/** A typed word as codes of the stream. Points, digits and punctuation are dropped. */
export function spellWord(stream: LetterStream, word: string): number[] {
  const letters = lettersOf(word, stream.data.options);
  const foreign = [...new Set(letters.filter((letter) => stream.codeOf(letter) < 0))];
  if (foreign.length) throw elsProblems.foreignLetters(foreign);
  if (letters.length < 2) throw elsProblems.wordTooShort();
  if (letters.length > MAX_WORD_LETTERS) throw elsProblems.wordTooLong(MAX_WORD_LETTERS);
  return letters.map((letter) => stream.codeOf(letter));
}

/** A typed skip, or undefined if the field is empty. */
export function readSkip(input: string): number | undefined {
  if (!input.trim()) return undefined;
  if (!/^\s*0*[1-9]\d*\s*$/.test(input)) throw elsProblems.badSkip(input);
  return Number(input);
}

export function checkSkips({ minSkip = 2, maxSkip = Infinity }: Partial<SkipRange>): SkipRange {
  for (const skip of maxSkip === Infinity ? [minSkip] : [minSkip, maxSkip]) {
    if (!Number.isInteger(skip) || skip < 1) throw elsProblems.badSkip(String(skip));
  }
  if (minSkip > maxSkip) throw elsProblems.skipsReversed(minSkip, maxSkip);
  return { minSkip, maxSkip };
}

export const largestSkip = (letterCount: number, wordLength: number): number =>
  Math.floor((letterCount - 1) / (wordLength - 1));

/** The result's `maxSkip` is below its `minSkip` when the word fits at none of the skips asked for. */
export function makeQuery(
  letterCount: number,
  word: number[],
  skips: Partial<SkipRange> = {},
  direction: Direction = 'both',
): ElsQuery {
  if (letterCount < 1) throw elsProblems.emptyRange();
  if (letterCount > MAX_LETTERS) throw elsProblems.rangeTooLong(MAX_LETTERS);
  const { minSkip, maxSkip } = checkSkips(skips);
  const isOwnReverse = word.every((code, index) => code === word[word.length - 1 - index]);
  return {
    word,
    minSkip,
    maxSkip: Math.min(maxSkip, largestSkip(letterCount, word.length)),
    direction: direction === 'both' && isOwnReverse ? 'forwards' : direction,
  };
}
