/** What the library screen does to texts and dictionaries. */
import { defineProblems } from '#core/problem.ts';
import { toOsis } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import type { Bytes } from '#formats/gzip.ts';
import { importProblems } from '#formats/import/problems.ts';
import { ownDictionaries, ownTexts, textParts } from '#store/own-texts.ts';
import { userDatabase } from '#store/user-database.ts';
import { makeAddress, readerAddress } from './addresses.ts';
import { removeCitations } from './citations.ts';
import { indexCitations } from './importing/text-citations.ts';
import {
  defaultTextId,
  library,
  shelving,
  textOrder,
  type Holding,
  type Shelving,
} from './library.svelte.ts';
import { loadCatalogue } from './packs.ts';
import { preference } from './preferences.svelte.ts';

export { languageTagOf } from '#core/text/language.ts';

/** Storing copies a part on the page's thread, so this much is stored at a time. */
const BATCH_BYTES = 1_000_000;
const readerLastAddress = preference('reader.address', '');
const readerTexts = preference<string[]>('reader.texts', ['kjv', 'wlc']);

export const storageProblems = defineProblems('storageProblems', {
  noFiles: () =>
    'The browser would not store the file. In a private window it may keep only text, so use an ordinary one.',
});

/** Says so plainly if a write fails for want of room, or because a private window of Safari stores no files. */
export async function orNoRoom<Value>(write: Promise<Value>): Promise<Value> {
  try {
    return await write;
  } catch (error) {
    const { name, message, inner } = error as Error & { inner?: Error };
    if (/preparing Blob/.test(`${message} ${inner?.message}`)) throw storageProblems.noFiles();
    throw /quota/i.test(`${name} ${message} ${inner?.name}`) ? importProblems.noRoom() : error;
  }
}

export function addressOf(holding: Holding): string {
  if (holding.kind === 'dictionary') return makeAddress('dictionary', { in: holding.id });
  const [{ id, chapters }] = holding.books;
  return readerAddress(toOsis({ book: id, chapter: chapters.findIndex(Boolean) + 1 }), [holding.id]);
}

/** Call it within a transaction. */
export async function putHolding(
  info: Holding,
  parts: Map<string, Bytes>,
  signal?: AbortSignal,
): Promise<void> {
  const changedAt = Date.now();
  const rows = Array.from(parts, ([name, bytes]) => ({
    id: `${info.id}/${name}`,
    owner: info.id,
    bytes,
    changedAt,
  }));
  const size = rows.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const writes: Promise<unknown>[] = [];
  while (rows.length) {
    signal?.throwIfAborted();
    let bytes = 0;
    const count = rows.findIndex((row) => (bytes += row.bytes.length) > BATCH_BYTES) + 1 || rows.length;
    // This answers before the batch is written, so the next is copied meanwhile and the transaction stays open.
    const turn = textParts().get('');
    const write = textParts().bulkPut(rows.splice(0, count));
    write.catch(() => (rows.length = 0));
    writes.push(write);
    await turn.catch(() => undefined);
  }
  await Promise.all(writes);
  const row = { id: info.id, size, addedAt: changedAt, changedAt };
  await (info.kind === 'dictionary'
    ? ownDictionaries().put({ ...row, info })
    : ownTexts().put({ ...row, info }));
}

export type Details = Shelving & Partial<Pick<TextInfo, 'language' | 'licence' | 'versification'>>;

/** Of a text of the build, only the name, abbreviation and group can change. */
export async function changeDetails(holding: Holding, details: Details): Promise<void> {
  const { id, title, abbreviation, group } = { ...holding, ...details };
  if (holding.origin) {
    const change = (row: { info: Holding; changedAt: number }): void => {
      Object.assign(row.info, details);
      if (row.info.kind === 'document') row.info.books[0].title = title;
      row.changedAt = Date.now();
    };
    await orNoRoom(
      holding.kind === 'dictionary' ? ownDictionaries().update(id, change) : ownTexts().update(id, change),
    );
    await library.changed();
  } else shelving.value = { ...shelving.value, [id]: { title, abbreviation, group } };
  if (holding.kind !== 'dictionary' && (title !== holding.title || abbreviation !== holding.abbreviation))
    await indexCitations(library.text(id));
}

export function swapPlaces(one: Holding, other: Holding): void {
  textOrder.value = library.holdings.map(({ id }) =>
    id === one.id ? other.id : id === other.id ? one.id : id,
  );
}

/** It goes first in every list, and the reader opens with it in place of the default before. */
export function makeDefault({ id }: TextInfo): void {
  const before = library.defaultText.id;
  defaultTextId.value = id;
  readerLastAddress.value = '';
  textOrder.value = [...new Set([id, ...library.holdings.map((holding) => holding.id)])];
  readerTexts.value = [id, ...readerTexts.value.filter((other) => other !== id && other !== before)];
}

export async function removeHolding({ id }: Holding): Promise<void> {
  await userDatabase.transaction('rw', userDatabase.tables, async () => {
    await Promise.all([ownTexts().delete(id), ownDictionaries().delete(id), removeCitations(id)]);
    await textParts().where('owner').equals(id).delete();
  });
  await library.changed();
  const left = readerTexts.value.filter((other) => other !== id);
  readerTexts.value = left.length ? left : [library.defaultText.id];
}

export interface StorageUse {
  /** In bytes, by id. */
  sizes: Map<string, number>;
  /** All that Lectern holds, and what the browser allows it, if the browser tells. */
  estimate?: StorageEstimate;
}

export async function storageUse(): Promise<StorageUse> {
  const rows = [...(await ownTexts().toArray()), ...(await ownDictionaries().toArray())];
  const sizes = new Map(rows.map(({ id, size }) => [id, size]));
  for (const [name, { size }] of Object.entries((await loadCatalogue()).packs)) {
    const [id] = name.split('/');
    sizes.set(id, (sizes.get(id) ?? 0) + size);
  }
  return { sizes, estimate: 'storage' in navigator ? await navigator.storage.estimate() : undefined };
}
