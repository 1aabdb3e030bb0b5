import { VOCABULARIES } from '#core/analysis/vocabulary.ts';
import type { GlossedWord } from '#core/analysis/word-list.ts';
import { scriptOfLanguage } from '#core/gematria/systems.ts';
import { RecentCache } from '#core/recent-cache.ts';
import type { TextInfo } from '#core/text/types.ts';
import { hebrewWordLists, hebrewWords } from './dictionaries.ts';
import { lettersPool } from './letters.ts';
import { library, libraryProblems } from './library.svelte.ts';
import { readPack } from './packs.ts';

export interface NamedWords {
  key: string;
  words: GlossedWord[];
}

const lists = new RecentCache<NamedWords>(3);

/** `name` is one of `VOCABULARIES`, or the id of an imported list. Every Hebrew text takes the tagged Tanakh's words. */
export function loadWordList(name: string, text: TextInfo): Promise<NamedWords> {
  const kind = VOCABULARIES.find((known) => known === name);
  const script = scriptOfLanguage(text.language);
  const source = script === 'hebrew' ? library.text('wlc') : text;
  const imported = hebrewWordLists().find(({ id }) => id === name);
  if (!kind && !imported) throw libraryProblems.removed();
  const key = [name, source.id, (imported ?? source).revision].join();
  return lists.get(key, async () => {
    if (!kind) return { key, words: await hebrewWords(imported) };
    const packs = await library.packs(source);
    const lexicon = script === 'latin' ? undefined : await readPack(`strongs/${script}`);
    return { key, words: await lettersPool.run(({ api }) => api.vocabulary(kind, packs, lexicon)) };
  });
}

/** The titles of the imported lists, by their ids. */
export const importedWordLists = (): Record<string, string> =>
  Object.fromEntries(hebrewWordLists().map(({ id, title }) => [id, title]));
