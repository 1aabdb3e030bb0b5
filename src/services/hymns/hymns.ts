/** The user's hymns, and the psalter. */
import { placeInBook, type Attachment, type Hymn } from '#core/hymns/hymn.ts';
import { psalm, PSALTER_ID } from '#core/hymns/psalter.ts';
import { parseOsis, type VerseRange } from '#core/references/osis.ts';
import { hymnProblems } from '#formats/hymns/problems.ts';
import { favouriteRows, hymnRows, mediaFiles, releaseMedia } from '#store/hymns.ts';
import { userDatabase } from '#store/user-database.ts';
import { makeAddress } from '../addresses.ts';
import { removeCitations, replaceCitations } from '../citations.ts';
import { library } from '../library.svelte.ts';
import { Live } from '../live.svelte.ts';
import { orNoRoom } from '../shelf.ts';

export { directionOf } from '#core/text/language.ts';
export { stepAt } from '#core/hymns/cues.ts';
export * from '#core/hymns/find.ts';
export * from '#core/hymns/hymn.ts';

export const hymnAddress = (id: string): string => makeAddress('hymns', {}, id);
export const isBuiltIn = ({ id }: Pick<Hymn, 'id'>): boolean => id.startsWith(PSALTER_ID);
export const rangesOfHymn = ({ ranges }: Hymn): VerseRange[] =>
  ranges.map((range) => parseOsis(range) as VerseRange);

export const ownHymns = new Live<Hymn[]>(() => hymnRows.toArray(), []);
export const favourites = new Live<string[]>(() => favouriteRows.toCollection().primaryKeys(), []);

export async function psalter(): Promise<Hymn[]> {
  const text = library.find('kjv');
  if (!text) return [];
  const book = await library.book(text, 'Ps');
  const psalms: string[][] = [];
  for (let unit = 0; unit < book.unitCount; unit++) {
    const { chapter, verse } = book.address(unit);
    if (verse) (psalms[chapter - 1] ??= []).push(book.text(unit));
  }
  return psalms.map((verses, index) => psalm(index + 1, verses));
}

export async function getHymn(id: string): Promise<Hymn> {
  const hymn = isBuiltIn({ id }) ? (await psalter()).find((one) => one.id === id) : await hymnRows.get(id);
  if (!hymn) throw hymnProblems.noSuchHymn(id);
  return hymn;
}

export function indexHymn(hymn: Hymn): Promise<void> {
  const place = placeInBook(hymn);
  const cited = {
    label: place ? `${hymn.title} (${place})` : hymn.title,
    excerpt: hymn.stanzas.at(0)?.lines.slice(0, 2).join(' ') ?? '',
    address: hymnAddress(hymn.id),
    language: hymn.language,
  };
  return replaceCitations(
    `hymn:${hymn.id}`,
    'hymn',
    rangesOfHymn(hymn).map((range) => ({ ...cited, range })),
  );
}

/** After a restore or a sync, which may have removed the changed hymns or added copies of them. */
export const indexHymnsAnew = (changed: readonly string[]): Promise<void> =>
  userDatabase.transaction('rw', userDatabase.tables, async () => {
    for (const id of changed) await removeCitations(`hymn:${id}`);
    for (const hymn of await hymnRows.toArray()) await indexHymn(hymn);
  });

/** Call it within a transaction. `files` are by the ids of new attachments. */
export async function putHymn(hymn: Hymn, files: ReadonlyMap<string, Blob> = new Map()): Promise<void> {
  const changedAt = Date.now();
  const before = await hymnRows.get(hymn.id);
  const isAttached = (id: string): boolean => hymn.attachments.some((one) => one.id === id);
  await mediaFiles.bulkPut(
    [...files].filter(([id]) => isAttached(id)).map(([id, blob]) => ({ id, blob, changedAt })),
  );
  await hymnRows.put({ ...hymn, changedAt });
  await releaseMedia(before?.attachments.map(({ id }) => id).filter((id) => !isAttached(id)) ?? []);
  await indexHymn(hymn);
}

export const saveHymn = (hymn: Hymn, files?: ReadonlyMap<string, Blob>): Promise<void> =>
  orNoRoom(userDatabase.transaction('rw', userDatabase.tables, () => putHymn(hymn, files)));

export function removeHymns(hymns: readonly Hymn[]): Promise<void> {
  return userDatabase.transaction('rw', userDatabase.tables, async () => {
    for (const { id } of hymns)
      await Promise.all([hymnRows.delete(id), favouriteRows.delete(id), removeCitations(`hymn:${id}`)]);
    await releaseMedia(hymns.flatMap(({ attachments }) => attachments.map(({ id }) => id)));
  });
}

export async function setFavourite(id: string, isFavourite: boolean): Promise<void> {
  await (isFavourite ? favouriteRows.put({ id, changedAt: Date.now() }) : favouriteRows.delete(id));
}

export async function mediaBlob({ id, name }: Pick<Attachment, 'id' | 'name'>): Promise<Blob> {
  const row = await mediaFiles.get(id);
  if (!row) throw hymnProblems.fileGone(name);
  return row.blob;
}
