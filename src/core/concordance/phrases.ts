import { MAX_ROWS } from '../results/list.ts';
import type { Tally } from './tally.ts';

export interface Phrase {
  /** As it is first written, without punctuation. */
  text: string;
  count: number;
}

/** The runs of `length` words within a unit that occur more than once and hold a listed word, commonest first. */
export function repeatedPhrases(tally: Tally, length: number): { phrases: Phrase[]; total: number } {
  const { index } = tally.corpus;
  const { unitTokens } = index.data;
  /** The token of the word after one, or -1 at the end of its unit. */
  const after = (token: number): number => {
    const next = tally.endOfWord(token) + 1;
    return next < unitTokens[index.unitOfToken(token) + 1] && tally.entryAt(next) >= 0 ? next : -1;
  };
  // Each group holds the tokens at which one run has got to. Runs that occur once are dropped as they grow.
  const split = (tokens: Iterable<number>): number[][] => {
    const groups = new Map<number, number[]>();
    for (const token of tokens) {
      const entry = token < 0 ? -1 : tally.entryAt(token);
      if (entry >= 0 && !groups.get(entry)?.push(token)) groups.set(entry, [token]);
    }
    return [...groups.values()].filter((group) => group.length > 1);
  };
  let groups = split(index.spellings.ids.keys());
  for (let words = 1; words < length; words++) groups = groups.flatMap((group) => split(group.map(after)));

  const phrases = groups.flatMap(([last, ...others]) => {
    let first = last;
    let isListed = tally.entries[tally.entryAt(last)].isShown;
    for (let words = 1; words < length; words++) {
      do first--;
      while (tally.entryAt(first) < 0);
      isListed ||= tally.entries[tally.entryAt(first)].isShown;
    }
    const spellings = index.spellings.ids.subarray(first, tally.endOfWord(last) + 1);
    return isListed
      ? {
          text: Array.from(spellings, (id) => index.spellings.strings[id]).join(' '),
          count: others.length + 1,
        }
      : [];
  });
  return { phrases: phrases.sort((a, b) => b.count - a.count).slice(0, MAX_ROWS), total: phrases.length };
}
