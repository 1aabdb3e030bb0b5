import { fold } from '../text/fold.ts';
import type { Lexicon, LexiconEntry } from '../text/resources.ts';
import { shortGloss } from './gloss.ts';

const headwords = new WeakMap<LexiconEntry, string>();

function headwordOf(entry: LexiconEntry): string {
  let folded = headwords.get(entry);
  if (folded === undefined) headwords.set(entry, (folded = fold(entry.lemma)));
  return folded;
}

const entriesOf = (lexicon: Lexicon): [string, LexiconEntry][] =>
  Object.entries(lexicon) as [string, LexiconEntry][];
const plainLatin = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

/** The numbers of the entries that a number, a headword, a transliteration or English words find, best first. */
export function searchLexicon(lexicon: Lexicon, query: string): string[] {
  const typed = fold(query.trim());
  if (!typed) return Object.keys(lexicon);
  const number = /^([hg]?)\s*0*(\d+)[a-z]?$/.exec(typed);
  if (number)
    return Array.from(number[1].toUpperCase() || 'HG', (sign) => sign + number[2]).filter(
      (key) => lexicon[key],
    );

  const words = (typed.match(/[a-z]+/g) ?? []).map((word) => new RegExp(`\\b${word}(?:e?[sd]|ing)?\\b`, 'i'));
  const has = (text = ''): boolean => words.every((word) => word.test(text));
  const latin = plainLatin(typed);
  function score(key: string, entry: LexiconEntry): number {
    if (!words.length)
      return Number(headwordOf(entry).startsWith(typed)) + Number(headwordOf(entry) === typed);
    const meaning = Number(has(entry.definition)) + 2 * Number(has(entry.renderings));
    if (meaning) return meaning + 4 * Number(has(shortGloss(key, entry)));
    return plainLatin(entry.transliteration ?? '') === latin ? 5 : 0;
  }
  return entriesOf(lexicon)
    .map(([key, entry]) => ({ key, score: score(key, entry) }))
    .filter((found) => found.score)
    .sort((a, b) => b.score - a.score)
    .map((found) => found.key);
}

/** The entries that name this one in their derivation. */
export function derivedFrom(lexicon: Lexicon, key: string): string[] {
  const mention = new RegExp(`\\b${key[0]}0*${key.slice(1)}\\b`);
  return entriesOf(lexicon).flatMap(([other, entry]) => (mention.test(entry.derivation ?? '') ? other : []));
}

/** The entries whose headword is spelt like a folded form. */
export const speltLike = (lexicon: Lexicon, form: string): string[] =>
  entriesOf(lexicon).flatMap(([key, entry]) => (headwordOf(entry) === form ? key : []));
