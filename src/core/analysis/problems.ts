import { formatNumber } from '../messages.ts';
import { defineProblems } from '../problem.ts';

export const analysisProblems = defineProblems('analysisProblems', {
  columnsHaveNoWords: () => 'Down the columns there are words only if spaces are counted.',
  columnsHaveNoVerses: () =>
    'Down the columns there are no verses or chapters. Read along the lines for those.',
  outOfRange: (input: string, least: number, most: number) =>
    `Give a whole number from ${formatNumber(least)} to ${formatNumber(most)}, not “${input}”.`,
  passageTooLong: (letters: number, most: number) =>
    `This passage has ${formatNumber(letters)} letters. Choose one of at most ${formatNumber(most)}.`,
  emptyPattern: () => 'Type at least one letter.',
  noAlphabet: () => 'Atbash needs Hebrew, Greek or Latin letters.',
});

export function readWholeNumber(input: string, least: number, most: number): number {
  const value = Number(input);
  if (!/^\s*\d+\s*$/.test(input) || value < least || value > most)
    throw analysisProblems.outOfRange(input, least, most);
  return value;
}
