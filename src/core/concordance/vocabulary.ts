import { lemmasOf, withoutSense } from '../search/tags.ts';
import type { Corpus } from '../search/terms.ts';
import type { TextIndex } from '../search/text-index.ts';
import { fold } from '../text/fold.ts';

/** What tokens are counted as. It is indexed by the number of a spelling, or of a tag. */
export interface Vocabulary {
  keys: string[];
  keyOf: ArrayLike<number>;
  /** The ways to show a key. Spellings that differ only in case or cantillation share one. */
  labels: string[];
  labelOf: ArrayLike<number>;
}

/** In place of a token's number: it is not counted, or it belongs to the word before it. */
export const [UNCOUNTED, JOINED] = [-1, -2];
const CANTILLATION = /[\u0591-\u05af\u05bd\u05c4\u05c5]/g;

/** The distinct values in order, and the place of each value among them. */
function numbered(values: string[]): [string[], Uint32Array] {
  const distinct = [...new Set(values)].sort();
  const numbers = new Map(distinct.map((value, at) => [value, at]));
  return [distinct, new Uint32Array(values.map((value) => numbers.get(value) ?? 0))];
}

const plainVocabularies = new WeakMap<TextIndex, Vocabulary>();

export function plainVocabulary(index: TextIndex): Vocabulary {
  let vocabulary = plainVocabularies.get(index);
  if (!vocabulary) {
    const [labels, labelOf] = numbered(
      index.spellings.strings.map((word) => word.toLowerCase().replace(CANTILLATION, '')),
    );
    vocabulary = { keys: index.forms.strings, keyOf: index.forms.ids, labels, labelOf };
    plainVocabularies.set(index, vocabulary);
  }
  return vocabulary;
}

/** Words that no-break spaces join become one: their numbers in `ids` are changed to match. */
export function formVocabulary(index: TextIndex, ids: Int32Array, keepsAccents = false): Vocabulary {
  const plain = plainVocabulary(index);

  const words = Array.from(plain.labelOf, (label) => plain.labels[label]);
  const compounds = new Map<string, number>();
  let head = 0;
  for (const token of index.data.joined) {
    if (ids[token - 1] !== JOINED) head = token - 1;
    if (ids[head] < 0 || ids[token] < 0) continue;
    const word = `${words[ids[head]]}\u00a0${words[ids[token]]}`;
    if (!compounds.has(word)) compounds.set(word, words.push(word) - 1);
    ids[head] = compounds.get(word) as number;
    ids[token] = JOINED;
  }
  const keyOfWord = (word: string, id: number): string =>
    keepsAccents || id >= plain.keyOf.length
      ? fold(word, { keepAccents: keepsAccents, keepPoints: keepsAccents })
      : plain.keys[plain.keyOf[id]];
  const [[keys, keyOf], [labels, labelOf]] = [numbered(words.map(keyOfWord)), numbered(words)];
  return { keys, keyOf, labels, labelOf };
}

export function lemmaVocabulary(tags: string[], { headwords = {} }: Corpus): Vocabulary {
  const [keys, keyOf] = numbered(tags.map((tag) => withoutSense(lemmasOf(tag).at(0) ?? '')));
  return { keys, keyOf, labels: keys.map((lemma) => headwords[lemma] ?? lemma), labelOf: keyOf };
}
