import type { Dexie, Table } from 'dexie';
import type { FileRow, ItemRow, VersionRow } from '#core/notes/types.ts';
import type { CitationRow } from '../tables/citations.ts';

export interface NoteTables {
  items: Table<ItemRow, string>;
  versions: Table<VersionRow, string>;
  files: Table<FileRow, string>;
  toIndex: Table<{ id: string }, string>;
  citations: Table<CitationRow, number>;
}

export const noteTables = (database: Dexie): NoteTables => ({
  items: database.table('noteItems'),
  versions: database.table('noteVersions'),
  files: database.table('noteFiles'),
  toIndex: database.table('notesToIndex'),
  citations: database.table('citations'),
});

export const citationSource = (note: string): string => `note:${note}`;

/** Call in the transaction that writes the rows, so that an encrypted note is never in the index. */
export async function outdateCitations(tables: NoteTables, rows: readonly ItemRow[]): Promise<void> {
  const notes = rows.filter(({ kind }) => kind === 'note');
  const hidden = notes.filter(({ heads }) => heads.some(({ lock, gone, binned }) => lock ?? gone ?? binned));
  if (hidden.length)
    await tables.citations
      .where('source')
      .anyOf(hidden.map(({ id }) => citationSource(id)))
      .delete();
  await tables.toIndex.bulkPut(notes.map(({ id }) => ({ id })));
}

const LOST_CONNECTION = /DatabaseClosed|InvalidState|UnknownError|TransactionInactive/;

/** Browsers drop a connection when they please, Safari above all. */
export async function reconnecting<Value>(database: Dexie, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    const { name, inner } = error as Error & { inner?: Error };
    if (!LOST_CONNECTION.test(`${name} ${inner?.name}`)) throw error;
    database.close({ disableAutoOpen: false });
    await database.open();
    return work();
  }
}
