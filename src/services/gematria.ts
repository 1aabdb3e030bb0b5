import { scriptOf, scriptOfLanguage, usualSystem } from '#core/gematria/systems.ts';
import { evaluate, totalsOfVerses, type Totals } from '#core/gematria/value.ts';

export { digitSums, primeFactors } from '#core/gematria/arithmetic.ts';

/** A word's value in the usual system of its letters, or undefined if any of them has none. */
export function valueOf(word: string, language: string): number | undefined {
  const { value, unvalued } = evaluate(word, usualSystem(scriptOf(word) ?? scriptOfLanguage(language)));
  return value && !unvalued.length ? value : undefined;
}

/** The totals of a selection, given as one string for each verse. Add `chapters` to the result if it is known. */
export function totalsOf(verses: readonly string[], language: string): Totals {
  return totalsOfVerses(verses, usualSystem(scriptOfLanguage(language)));
}
