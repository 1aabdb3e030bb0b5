import { scriptOfLanguage, usualSystem, type NumberSystem } from '#core/gematria/systems.ts';
import { defineProblems } from '#core/problem.ts';
import type { ElsScope } from '../els.ts';
import { loadLetters, spanOfRange } from '../letters.ts';
import { numberSystems } from '../number-systems.svelte.ts';
import type { Arguments } from './arguments.ts';

export const letterArgumentProblems = defineProblems('letterArgumentProblems', {
  notOneOf: (name: string, choices: readonly string[]) => `“${name}” must be one of ${choices.join(', ')}.`,
  notWords: (name: string) => `“${name}” must be a list of strings.`,
  notTwoWords: () => '“words” must hold two words.',
  tooLarge: (name: string, most: number) => `“${name}” can be at most ${most}.`,
  notRows: () => '“rows” must be a list of { names, dates }.',
});

/** From `text` and `range`. */
export async function scopeOf(args: Arguments): Promise<ElsScope> {
  const letters = await loadLetters(args.text());
  return { letters, span: spanOfRange(letters, args.optionalString('range')) };
}

export async function systemOf(args: Arguments, language: string): Promise<NumberSystem> {
  if (!args.has('system')) return usualSystem(scriptOfLanguage(language));
  await numberSystems.load();
  return numberSystems.get(args.string('system'));
}

export function wordsOf(name: string, given: unknown): string[] {
  if (Array.isArray(given) && given.every((word) => typeof word === 'string')) return given;
  throw letterArgumentProblems.notWords(name);
}
