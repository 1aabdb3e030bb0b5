// Replicas of the user's database for unit tests. Import 'fake-indexeddb/auto' first.
import { Dexie } from 'dexie';
import { readArchive, writeArchive } from '#formats/backup/archive.ts';
import { merge, snapshot } from '#store/backup/replica.ts';
import { NoteStore } from '#store/notes/note-store.ts';
import { userDatabase } from '#store/user-database.ts';

let count = 0;

/** An empty device with all the app's tables. */
export function replica(now = Date.now) {
  const database = new Dexie(`replica-${++count}`);
  const keysOf = ({ primKey, indexes }) => [primKey, ...indexes].map(({ src }) => src).join();
  database
    .version(1)
    .stores(Object.fromEntries(userDatabase.tables.map(({ name, schema }) => [name, keysOf(schema)])));
  return new NoteStore(database, now);
}

export const put = (store, id, fields, create = 'note', blob = undefined) =>
  store.write([{ id, create, change: () => fields, blob }]);

export const get = async (store, id) => store.read(await store.tables.items.get(id));

export async function itemsOf(store) {
  const items = await Promise.all((await store.tables.items.toArray()).map((row) => store.read(row)));
  return items.filter(Boolean);
}

export const archiveOf = async (store) => ({ madeAt: 0, tables: await snapshot(store), preferences: {} });

/** By way of a real file. */
export const backupOf = async (store) => readArchive(await writeArchive(await archiveOf(store)));

export const send = async (from, to, mode = 'sync') => merge(to, await archiveOf(from), mode);
