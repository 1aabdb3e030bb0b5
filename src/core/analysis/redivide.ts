import type { WordList, GlossedWord } from './word-list.ts';

export const MOST_DIVIDED_LETTERS = 2000;

/** The ways to divide a run of letters into words, as steps to walk: there are far too many to list. */
export interface Divisions {
  /** For each index, the words that start there and leave a rest that can be divided too. */
  choices: (GlossedWord & { length: number })[][];
  /** For each index, the number of ways to divide the rest. */
  ways: bigint[];
}

export function redivide(codes: Uint16Array, dictionary: WordList, leastLetters: number): Divisions {
  const ways = new Array<bigint>(codes.length + 1).fill(0n);
  const choices: Divisions['choices'] = Array.from(ways, () => []);
  ways[codes.length] = 1n;
  for (let from = codes.length - 1; from >= 0; from--) {
    dictionary.wordsAt(codes, from, 1, Infinity, (entry, length) => {
      if (length < leastLetters || !ways[from + length]) return;
      const { word, gloss } = dictionary.entries[entry];
      choices[from].unshift({ word, gloss, length });
      ways[from] += ways[from + length];
    });
  }
  return { choices, ways };
}
