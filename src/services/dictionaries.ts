/** Look-up in imported dictionaries, and from a tagged translation to Hebrew and Greek. */
import { forEachInSlices } from '#core/job.ts';
import { RecentCache } from '#core/recent-cache.ts';
import {
  blockPart,
  ENTRIES_PER_BLOCK,
  KEYS_PART,
  type DictionaryEntry,
  type DictionaryInfo,
} from '#core/text/dictionary.ts';
import { fold } from '#core/text/fold.ts';
import type { LexiconEntry } from '#core/text/resources.ts';
import type { TextInfo } from '#core/text/types.ts';
import { decodeJson } from '#formats/pack.ts';
import { renderingsOf } from './glosses.ts';
import { library } from './library.svelte.ts';
import { lexiconOfNumber, loadLexicon } from './lexicon.ts';

export { strongsNumbers } from '#core/text/renderings.ts';

const MOST_NEIGHBOURS = 40;
const MOST_ORIGINALS = 30;
const keyLists = new RecentCache<{ keys: string[]; folded: string[] }>(8);
const blocks = new RecentCache<DictionaryEntry[]>(8);
const reversals = new RecentCache<Map<string, Map<string, number>>>(2);

function keysOf(dictionary: DictionaryInfo): Promise<{ keys: string[]; folded: string[] }> {
  return keyLists.get(`${dictionary.id}/${dictionary.revision}`, async () => {
    const keys = await decodeJson<string[]>(await library.pack(dictionary, KEYS_PART));
    const folded: string[] = [];
    await forEachInSlices(keys.length, (index) => folded.push(fold(keys[index])));
    return { keys, folded };
  });
}

const blockOf = (dictionary: DictionaryInfo, entry: number): Promise<DictionaryEntry[]> =>
  blocks.get(`${dictionary.id}/${dictionary.revision}/${blockPart(entry)}`, async () =>
    decodeJson(await library.pack(dictionary, blockPart(entry))),
  );

export async function allEntries(dictionary: DictionaryInfo): Promise<DictionaryEntry[]> {
  const entries: DictionaryEntry[] = [];
  for (let first = 0; first < dictionary.entryCount; first += ENTRIES_PER_BLOCK)
    entries.push(...(await blockOf(dictionary, first)));
  return entries;
}

/** The imported lists of Hebrew words. */
export const hebrewWordLists = (): DictionaryInfo[] =>
  library.dictionaries.filter(({ isWordList }) => isWordList);

/** The words of one list, or of all, spelled as the list has them. */
export async function hebrewWords(list?: DictionaryInfo): Promise<{ word: string; gloss: string }[]> {
  const entries = (await Promise.all((list ? [list] : hebrewWordLists()).map(allEntries))).flat();
  return entries.map(({ key, paragraphs }) => ({ word: key, gloss: paragraphs[0].text }));
}

const strongsEntry = async (number: string): Promise<LexiconEntry | undefined> =>
  (await loadLexicon(lexiconOfNumber(number)))[number];

export interface DictionaryAnswer {
  dictionary: DictionaryInfo;
  entries: DictionaryEntry[];
  /** Other headwords that begin like the word. */
  neighbours: string[];
}

/** Finds a word, and also its Strong's numbers and their Hebrew or Greek headwords. */
export async function lookUp(
  dictionary: DictionaryInfo,
  word: string,
  numbers: string[] = [],
): Promise<DictionaryAnswer> {
  const { keys, folded } = await keysOf(dictionary);
  const headwords = await Promise.all(
    numbers.map(async (number) => (await strongsEntry(number))?.lemma ?? []),
  );
  const typed = fold(word.trim());
  const wanted = new Set([word.trim(), ...numbers, ...headwords.flat()].map((key) => fold(key)));
  const hits = folded.flatMap((key, index) => (wanted.has(key) ? [index] : []));
  const entries = hits
    .slice(0, MOST_NEIGHBOURS)
    .map(async (index) => (await blockOf(dictionary, index))[index % ENTRIES_PER_BLOCK]);
  const starting = (stem: string): string[] =>
    keys.filter((_, index) => folded[index].startsWith(stem) && !wanted.has(folded[index]));
  // An inflected word finds its headword by its first letters.
  const close = starting(typed);
  const neighbours =
    close.length || hits.length ? close : starting(typed.slice(0, Math.max(3, typed.length - 3)));
  return {
    dictionary,
    entries: await Promise.all(entries),
    neighbours: [...new Set(neighbours)].slice(0, MOST_NEIGHBOURS),
  };
}

export interface Original {
  number: string;
  /** How often the translation has the word for it. */
  count: number;
  entry?: LexiconEntry;
  renderings: [words: string, count: number][];
}

function numbersByWord(text: TextInfo): Promise<Map<string, Map<string, number>>> {
  return reversals.get(`${text.id}/${text.revision}`, async () => {
    const all = Object.entries(await renderingsOf(text)).flatMap(([number, found]) =>
      found.map((one) => [number, ...one] as const),
    );
    const byWord = new Map<string, Map<string, number>>();
    await forEachInSlices(all.length, (index) => {
      const [number, words, count] = all[index];
      const phrase = fold(words);
      for (const key of new Set([phrase, ...phrase.split(/[^\p{L}\p{M}']+/u)])) {
        const counts = byWord.get(key) ?? new Map<string, number>();
        byWord.set(key, counts.set(number, (counts.get(number) ?? 0) + count));
      }
    });
    return byWord;
  });
}

/** The Hebrew and Greek behind a word of a tagged translation, commonest first; with `numbers`, just those. */
export async function originalsOf(text: TextInfo, word: string, numbers: string[] = []): Promise<Original[]> {
  const renderings = new Map(Object.entries(await renderingsOf(text)));
  const total = (number: string): number =>
    renderings.get(number)?.reduce((sum, [, count]) => sum + count, 0) ?? 0;
  const counts =
    numbers.length || !word.trim()
      ? numbers.map((number): [string, number] => [number, total(number)])
      : [...((await numbersByWord(text)).get(fold(word.trim())) ?? [])];
  const commonest = counts
    .filter(([, count]) => count)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_ORIGINALS);
  return Promise.all(
    commonest.map(async ([number, count]) => ({
      number,
      count,
      entry: await strongsEntry(number),
      renderings: renderings.get(number) ?? [],
    })),
  );
}
