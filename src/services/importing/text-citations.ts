import { formatPoint, parseOsis, type Point } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { MENTIONS_PART, type Mention } from '#formats/import/types.ts';
import { decodeJson } from '#formats/pack.ts';
import { readerAddress } from '../addresses.ts';
import { removeCitations, replaceCitations } from '../citations.ts';
import { library } from '../library.svelte.ts';
import { preference } from '../preferences.svelte.ts';

/** Names a place in a text: `CEC 1202`, or its title and section. */
export function placeName(text: TextInfo, place: Point): string {
  if (text.kind === 'commentary') return `${text.abbreviation}, ${formatPoint(place)}`;
  if (text.isNumbered && place.verse) return `${text.abbreviation} ${place.verse}`;
  const section = text.books[0].titles?.[(place.chapter ?? 1) - 1];
  return section && section !== text.title ? `${text.title}, ${section}` : text.title;
}

export function indexMentions(text: TextInfo, mentions: Mention[]): Promise<void> {
  const citations = mentions.map(({ range, excerpt, at }) => ({
    ...{ range, excerpt, language: text.language },
    label: placeName(text, parseOsis(at)?.first as Point),
    address: readerAddress(at, [text.id]),
  }));
  return replaceCitations(text.id, text.kind === 'commentary' ? 'commentary' : 'document', citations);
}

/** Puts a stored text into the citation index again, as after it is renamed or restored. */
export async function indexCitations(text: TextInfo): Promise<void> {
  if ((text.kind !== 'document' && text.kind !== 'commentary') || text.origin === 'edition') return;
  await indexMentions(text, await decodeJson<Mention[]>(await library.pack(text, MENTIONS_PART)));
}

const indexed = preference<Partial<Record<string, string>>>('library.indexed', {});

/** The texts of the build are never imported, so each revision of them is indexed when it is first seen. */
export async function indexHostedTexts(): Promise<void> {
  const hosted = library.texts.filter(({ origin }) => !origin);
  for (const id of Object.keys(indexed.value)) if (!library.find(id)) await removeCitations(id);
  for (const text of hosted) if (indexed.value[text.id] !== text.revision) await indexCitations(text);
  indexed.value = Object.fromEntries(hosted.map(({ id, revision }) => [id, revision]));
}
