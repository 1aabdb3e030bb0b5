import { loadRecogniser } from '#core/references/recognise.ts';
import { blockPart, ENTRIES_PER_BLOCK, KEYS_PART, type DictionaryEntry } from '#core/text/dictionary.ts';
import { encodeJson } from '../pack.ts';
import { describe, revisionOf, type About } from './about.ts';
import { Linker } from './links.ts';
import { sampleOf, titled } from './pack-bible.ts';
import { importProblems } from './problems.ts';
import type { ReadContext, TextParcel } from './types.ts';

export async function packDictionary(
  entries: DictionaryEntry[],
  about: About,
  { corrections, progress }: ReadContext,
  isWordList = false,
): Promise<TextParcel> {
  if (!entries.length) throw importProblems.empty();
  const opening = entries.slice(0, 40).flatMap(({ paragraphs }) => paragraphs);
  const described = describe(about, sampleOf(opening, 40).join(' '), corrections);
  const linker = new Linker(await loadRecogniser(described.language));
  // A dictionary that marks its references marks them all, and may have a hundred thousand.
  const hasOwnLinks = opening.some(({ marks }) => marks?.some(({ kind }) => kind === 'link'));
  const parts = new Map([[KEYS_PART, await encodeJson(entries.map(({ key }) => key))]]);
  for (let first = 0; first < entries.length; first += ENTRIES_PER_BLOCK) {
    const block = entries.slice(first, first + ENTRIES_PER_BLOCK);
    for (const { paragraphs } of block)
      for (const paragraph of paragraphs) linker.link(paragraph, !hasOwnLinks);
    parts.set(blockPart(first), await encodeJson(block));
    progress(first / entries.length);
  }
  const count = entries.length;
  return {
    kind: 'text',
    ...titled({
      ...described,
      kind: 'dictionary',
      entryCount: count,
      isWordList,
      revision: revisionOf(parts),
    }),
    ...{ parts, count, mentions: [] },
    sample: entries.slice(0, 2).map(({ key, paragraphs }) => `${key}: ${sampleOf(paragraphs, 1).join()}`),
  };
}
