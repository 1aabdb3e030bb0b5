import { Dexie } from 'dexie';
import { liveHeads, lockOf } from '#core/notes/clock.ts';
import type { ItemRow } from '#core/notes/types.ts';
import type { NotesParcel } from '#formats/notes/read-notes.ts';
import { outdateCitations } from '#store/notes/tables.ts';
import { catalogue, store } from '../../notes/catalogue.svelte.ts';
import { noteAddress } from '../../notes/notes.ts';
import type { Kept } from '../index.ts';

export default async function keepNotes({ items, title }: NotesParcel): Promise<Kept> {
  const transaction = Dexie.currentTransaction;
  const stored = await store.tables.items.bulkGet(items.map(({ id }) => id));
  // No key can be used within this transaction, so nothing new goes into what has been encrypted since.
  const encrypted = new Set(stored.flatMap((row) => (row && lockOf(row) ? row.id : [])));
  const rows: ItemRow[] = [];
  for (const [index, { id, kind, parent, content, blob }] of items.entries()) {
    const [old, isBarred] = [stored[index], encrypted.has(parent)];
    const live = liveHeads(old);
    if (live.some(({ binned }) => !binned) || live.length > 1 || (isBarred && kind === 'file')) continue;
    const frame = store.following(old?.heads ?? [], live.at(0)?.parent ?? (isBarred ? '' : parent));
    rows.push({
      id,
      kind,
      heads: [{ ...(live.at(0) ?? { content, isRevived: true }), ...frame, binned: undefined }],
    });
    if (blob) await store.tables.files.put({ id, blob });
  }
  await store.tables.items.bulkPut(rows);
  await outdateCitations(store.tables, rows);
  transaction.on(
    'complete',
    () =>
      void Dexie.ignoreTransaction(() => catalogue.announce(rows.map(({ id }) => id))).catch(console.warn),
  );
  const id = items.find(({ kind }) => kind === 'note')?.id ?? '';
  return { kind: 'notes', id, title, address: noteAddress(id) };
}
