import type { Book } from '../text/book.ts';
import { fold } from '../text/fold.ts';
import { tokenize } from '../text/tokenize.ts';
import type { Mark, Token } from '../text/types.ts';

/** A written word, or a word of a qere. A read word lies nowhere: `from` and `to` are the end of its ketiv. */
export interface Word extends Token {
  isRead?: boolean;
}

function readWords({ text = '', lemma = '', morph = '', to }: Mark): Word[] {
  const [lemmas, morphs] = [lemma.split(' '), morph.split(' ')];
  return tokenize(text).map((span, index) => {
    const word = text.slice(span.from, span.to);
    return {
      from: to,
      to,
      text: word,
      form: fold(word),
      lemma: lemmas[index] ?? '',
      morph: morphs[index] ?? '',
      isRead: true,
    };
  });
}

/** A unit's words in the order in which they are shown. */
export function wordsOf(book: Book, unit: number): Word[] {
  const read = book.marks(unit).flatMap((mark) => (mark.kind === 'qere' ? readWords(mark) : []));
  return read.length ? [...read, ...book.tokens(unit)].sort((a, b) => a.from - b.from) : book.tokens(unit);
}

/** A word cut at its morpheme dividers. */
export function morphemesOf(word: Word, dividers: readonly number[]): string[] {
  const cuts = [word.from, ...dividers.filter((at) => at > word.from && at < word.to)].map(
    (at) => at - word.from,
  );
  return cuts.map((from, index) => word.text.slice(from, cuts.at(index + 1)));
}

/** The Strong's numbers in a lemma such as `b/H7225` or `H01254a`, as the lexicon has them. */
export const numbersOf = (lemma: string): string[] =>
  Array.from(lemma.matchAll(/([HG])0*(\d+)/g), ([, language, number]) => language + number);
