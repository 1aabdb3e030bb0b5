import { formatNumber } from '../messages.ts';
import { defineProblems } from '../problem.ts';
import { fold } from '../text/fold.ts';
import { tokenize } from '../text/tokenize.ts';
import type { NumberSystem } from './systems.ts';

export const gematriaProblems = defineProblems('gematriaProblems', {
  noValue: (characters: string[]) =>
    `This system has no value for ${characters.map((sign) => `“${sign}”`).join(', ')}.`,
  noSuchSystem: (id: string, known: string[]) => `There is no system “${id}”. There are ${known.join(', ')}.`,
  badLetterValue: (most: number) => `Give a number from 1 to ${formatNumber(most)}, or a word.`,
  sequenceLength: (least: number, most: number) => `Give from ${least} to ${most} values, as in 1:3:7.`,
});

/** Other shapes of the Greek numerals for 6 and 90. */
const SHAPES: Partial<Record<string, string>> = { ϝ: 'ϛ', ϟ: 'ϙ' };

/** `letter` is folded, with or without its final form. */
export function letterValue({ values }: NumberSystem, letter: string): number | undefined {
  const known: Partial<Record<string, number>> = values;
  return known[letter] ?? known[SHAPES[letter] ?? fold(letter)];
}

export interface Valuation {
  /** The sum over the letters that have a value. */
  value: number;
  letters: { letter: string; value: number }[];
  /** The letters and digits that have none, each once. Points, spaces and punctuation are not counted as such. */
  unvalued: string[];
}

export function evaluate(text: string, system: NumberSystem): Valuation {
  const withIotas = text.normalize('NFD').replaceAll('\u0345', 'ι');
  const letters: Valuation['letters'] = [];
  const unvalued = new Set<string>();
  for (const letter of fold(withIotas, { keepFinals: true }).match(/[\p{L}\p{M}\p{N}]/gu) ?? []) {
    const value = letterValue(system, letter);
    if (value === undefined) unvalued.add(letter);
    else letters.push({ letter, value });
  }
  return { value: letters.reduce((sum, { value }) => sum + value, 0), letters, unvalued: [...unvalued] };
}

/** Throws unless every letter has a value. */
export function exactValue(text: string, system: NumberSystem): number {
  const { value, unvalued } = evaluate(text, system);
  if (unvalued.length) throw gematriaProblems.noValue(unvalued);
  return value;
}

export interface Totals {
  value: number;
  letters: number;
  words: number;
  verses: number;
  chapters?: number;
  unvalued: string[];
}

/** The totals of some verses, or parts of verses. */
export function totalsOfVerses(verses: readonly string[], system: NumberSystem): Totals {
  const text = verses.join('\n');
  const { value, unvalued } = evaluate(text, system);
  const letters = fold(text).match(/[\p{L}\p{M}]/gu)?.length ?? 0;
  return { value, unvalued, letters, words: tokenize(text).length, verses: verses.length };
}
