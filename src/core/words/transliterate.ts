import { transliterate as transliterateHebrew } from 'hebrew-transliteration';

const GREEK = 'αβγδεζηθικλμνξοπρσςτυφχψω';
const LATIN = 'a b g d e z ē th i k l m n x o p r s s t y ph ch ps ō'.split(' ');

function transliterateGreek(word: string): string {
  const parts = word.normalize('NFD').toLowerCase();
  const isRough = /^[αεηιουω]{1,2}\u0314/.test(parts);
  const letters = parts
    .replace(/ρ\u0314/g, 'rh')
    .replace(/(?!\u0308)\p{M}/gu, '')
    .replace(/γ(?=[γκξχ])/g, 'n')
    .replace(/(?<=[αεηοω])υ(?!\u0308)|υ(?=ι(?!\u0308))/g, 'u')
    .replace(/[α-ω]/g, (letter) => LATIN[GREEK.indexOf(letter)]);
  const latin = `${isRough ? 'h' : ''}${letters}`.normalize('NFC');
  return /^\p{Lu}/u.test(word) ? latin.charAt(0).toUpperCase() + latin.slice(1) : latin;
}

const MOST_REMEMBERED = 20_000;
const known = new Map<string, string>();

/** A Hebrew or Greek word in Latin letters, in the academic style of the SBL. Other words give nothing. */
export function transliterate(word: string): string {
  if (/\p{sc=Greek}/u.test(word)) return transliterateGreek(word);
  if (!/[א-ת]/.test(word)) return '';
  let latin = known.get(word);
  if (latin !== undefined) return latin;
  try {
    latin = transliterateHebrew(word);
  } catch {
    // Some written forms carry vowels that make no syllables.
    latin = transliterateHebrew(word.replace(/\p{M}/gu, ''));
  }
  if (known.size > MOST_REMEMBERED) known.clear();
  known.set(word, latin);
  return latin;
}
