import type { HymnParcel } from '#formats/hymns/read-hymn.ts';
import { hymnRows } from '#store/hymns.ts';
import { hymnAddress, putHymn } from '../../hymns/hymns.ts';
import type { Kept } from '../index.ts';

/** A hymn that was imported before keeps the user's changes, and gains any new files. */
export default async function keepHymn({ hymn, files }: HymnParcel): Promise<Kept> {
  const kept = (await hymnRows.get(hymn.id)) ?? { ...hymn, attachments: [] };
  const added = hymn.attachments.filter(({ id }) => !kept.attachments.some((other) => other.id === id));
  const blobs = new Map(Array.from(files, ([id, bytes]) => [id, new Blob([bytes])]));
  await putHymn({ ...kept, attachments: [...kept.attachments, ...added] }, blobs);
  return { kind: 'hymn', id: hymn.id, title: kept.title, address: hymnAddress(hymn.id) };
}
