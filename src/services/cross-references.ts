import { RecentCache } from '#core/recent-cache.ts';
import { PROTESTANT_BOOKS } from '#core/references/books.ts';
import { inBibleOrder, parseVerse, type Verse, type VerseRange } from '#core/references/osis.ts';
import type { CrossReferences } from '#core/text/resources.ts';
import { decodeJson } from '#formats/pack.ts';
import { readPack } from './packs.ts';

const books = new RecentCache<CrossReferences>(4);

/** A verse's cross references in the order of the Bible, with neighbours joined. All is in KJV numbering. */
export async function crossReferencesOf({ book, chapter, verse }: Verse): Promise<VerseRange[]> {
  if (!PROTESTANT_BOOKS.includes(book)) return [];
  const all = await books.get(book, async () => decodeJson(await readPack(`crossrefs/${book}`)));
  const ranges: VerseRange[] = [];
  for (const target of [...new Set(all[`${chapter}.${verse}`]?.split(' '))]
    .map(parseVerse)
    .sort(inBibleOrder)) {
    const open = ranges.at(-1);
    if (open && !inBibleOrder({ ...open.last, verse: open.last.verse + 1 }, target)) open.last = target;
    else ranges.push({ first: target, last: target });
  }
  return ranges;
}
