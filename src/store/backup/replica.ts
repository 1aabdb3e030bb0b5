/** The whole database as an archive, and an archive into the database. */
import type { ItemRow } from '#core/notes/types.ts';
import type { Archive } from '#formats/backup/archive.ts';
import type { NoteStore } from '../notes/note-store.ts';
import { outdateCitations, reconnecting } from '../notes/tables.ts';
import type { LedgerRow } from '../tables/sync-ledger.ts';
import { newId } from '../user-database.ts';
import { planNotes } from './merge-notes.ts';
import { currentLedger, planTables, readPlainTables } from './merge-tables.ts';
import { Plan, type MergeMode } from './plan.ts';
import { unitsOf } from './units.ts';

/** All tables, as they are at one moment. */
export function snapshot(store: NoteStore): Promise<Archive['tables']> {
  const { database, tables } = store;
  store.writer = newId();
  return reconnecting(database, () =>
    database.transaction('rw', database.tables, async () => {
      const plain = await readPlainTables(database);
      const ledger = database.table<LedgerRow>('syncLedger');
      const syncLedger = [...currentLedger(await ledger.toArray(), unitsOf(database, plain)).values()];
      await ledger.bulkPut(syncLedger);
      const [noteItems, noteVersions, noteFiles] = await Promise.all([
        tables.items.toArray(),
        tables.versions.toArray(),
        tables.files.toArray(),
      ]);
      return { ...plain, syncLedger, noteItems, noteVersions, noteFiles };
    }),
  );
}

/** Changes nothing. */
export async function planMerge(store: NoteStore, archive: Archive, mode: MergeMode): Promise<Plan> {
  const plan = new Plan();
  await planNotes(store.tables, archive, mode, plan);
  await planTables(store.database, archive, mode, plan);
  return plan;
}

/** One transaction, so that an interrupted merge leaves no trace. */
export function merge(store: NoteStore, archive: Archive, mode: MergeMode): Promise<Plan> {
  const { database } = store;
  return database.transaction('rw', database.tables, async () => {
    const plan = await planMerge(store, archive, mode);
    for (const [table, keys] of plan.deletions) await database.table(table).bulkDelete(keys);
    for (const [table, rows] of plan.puts) await database.table(table).bulkPut(rows);
    await outdateCitations(store.tables, (plan.puts.get('noteItems') ?? []) as ItemRow[]);
    return plan;
  });
}
