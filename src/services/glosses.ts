import { RecentCache } from '#core/recent-cache.ts';
import type { Renderings } from '#core/text/renderings.ts';
import type { TextInfo } from '#core/text/types.ts';
import { decodeJson } from '#formats/pack.ts';
import { RENDERINGS_PART } from '#core/text/renderings.ts';
import { library } from './library.svelte.ts';

/** The imported Bibles whose translation is tagged with Strong's numbers. */
export const glossSources = (): TextInfo[] =>
  library.texts.filter(({ hasStrongs, language }) => hasStrongs && !/^(he|hbo|grc)\b/.test(language));

const cache = new RecentCache<Renderings>(4);

/** How one of `glossSources` renders each Strong's number. */
export const renderingsOf = (text: TextInfo): Promise<Renderings> =>
  cache.get(`${text.id}/${text.revision}`, async () => decodeJson(await library.pack(text, RENDERINGS_PART)));

/** The commonest rendering of each number (`H7225`, `G3056`), in the language of one of `glossSources`. */
export async function glossesOf(text: TextInfo): Promise<Map<string, string>> {
  const renderings = Object.entries(await renderingsOf(text));
  return new Map(renderings.map(([number, found]) => [number, found[0][0]]));
}
