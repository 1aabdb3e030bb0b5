import { fold } from '../text/fold.ts';
import { strongsNumbers } from '../text/renderings.ts';
import type { Lexicon } from '../text/resources.ts';
import type { BookData } from '../text/types.ts';
import { shortGloss } from '../words/gloss.ts';
import type { GlossedWord } from './word-list.ts';

export const VOCABULARIES = ['common', 'lexicon', 'forms'] as const;
export type Vocabulary = (typeof VOCABULARIES)[number];
const COMMON_WORDS = 500;

const bare = (word: string): string => fold(word, { keepFinals: true });
const commonestFirst = <Key>(counts: Map<Key, number>): Key[] =>
  [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);

function countUp<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Words of a text or its lexicon, commonest first. An untagged text's commonest words are forms, with no glosses. */
export function vocabularyOf(kind: Vocabulary, books: readonly BookData[], lexicon: Lexicon): GlossedWord[] {
  const lemmaCounts = new Map<string, number>();
  const forms = new Map<string, { word: string; count: number; lemmas: Map<string, number> }>();
  for (const book of books) {
    const numbers = book.lemmas.strings.map((lemma) => strongsNumbers(lemma).at(0));
    book.forms.ids.forEach((id, token) => {
      const folded = book.forms.strings[id];
      let form = forms.get(folded);
      if (!form) {
        const word = bare(
          book.text.slice(book.tokenStarts[token], book.tokenStarts[token] + book.tokenLengths[token]),
        );
        forms.set(folded, (form = { word, count: 0, lemmas: new Map() }));
      }
      form.count++;
      const number = numbers[book.lemmas.ids[token]];
      if (number) for (const counts of [lemmaCounts, form.lemmas]) countUp(counts, number);
    });
  }

  const entriesOf = (numbers: string[]): GlossedWord[] =>
    numbers.flatMap((number) => {
      const entry = lexicon[number];
      return entry ? [{ word: bare(entry.lemma), gloss: shortGloss(number, entry) }] : [];
    });
  const lemmas =
    kind === 'forms'
      ? []
      : entriesOf([...new Set([...commonestFirst(lemmaCounts), ...Object.keys(lexicon)])]);
  if (kind === 'lexicon' && lemmas.length) return lemmas;
  if (kind === 'common' && lemmaCounts.size) return lemmas.slice(0, COMMON_WORDS);
  return [...forms.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, kind === 'common' ? COMMON_WORDS : undefined)
    .map((form) => ({
      word: form.word,
      gloss: entriesOf(commonestFirst(form.lemmas).slice(0, 1)).at(0)?.gloss ?? '',
    }));
}
