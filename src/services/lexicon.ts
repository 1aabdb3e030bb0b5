/** Strong's dictionaries, and what else there is to say of a word. Import it on demand. */
import { RecentCache } from '#core/recent-cache.ts';
import type { Lexicon } from '#core/text/resources.ts';
import { shortGloss } from '#core/words/gloss.ts';
import { numbersOf } from '#core/words/word.ts';
import { decodeJson } from '#formats/pack.ts';
import { glossesOf, glossSources } from './glosses.ts';
import { readPack } from './packs.ts';

export { derivedFrom, searchLexicon, speltLike } from '#core/words/lexicon-search.ts';
export { describeMorphology } from '#core/words/morphology.ts';
export { transliterate } from '#core/words/transliterate.ts';
export { shortGloss };

export type LexiconName = 'hebrew' | 'greek';

const lexicons = new RecentCache<Lexicon>(2);
const glosses = new RecentCache<Map<string, string>>(1);

export async function loadLexicon(...names: LexiconName[]): Promise<Lexicon> {
  const parts = await Promise.all(
    [...new Set(names)].map((name) =>
      lexicons.get(name, async () => decodeJson(await readPack(`strongs/${name}`))),
    ),
  );
  return parts.length === 1 ? parts[0] : (Object.assign({}, ...parts) as Lexicon);
}

export const lexiconOfNumber = (number: string): LexiconName => (number.startsWith('G') ? 'greek' : 'hebrew');

/** Glosses a lemma with its prefixes: from the tagged Bible `textId` where that has the word, else from the lexicon. */
export async function loadGlosser(lexicon: Lexicon, textId: string): Promise<(lemma: string) => string> {
  const source = glossSources().find(({ id }) => id === textId);
  const own = source && (await glosses.get(source.id + source.revision, () => glossesOf(source)));
  return (lemma) =>
    lemma
      .split(/[/ ]/)
      .map((part) => numbersOf(part).at(0) ?? part)
      .map((key) => own?.get(key) ?? shortGloss(key, lexicon[key]))
      .filter(Boolean)
      .join(' · ');
}
