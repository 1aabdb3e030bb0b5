import { Dexie, type EntityTable } from 'dexie';
import type { Bytes } from '#formats/gzip.ts';

/** Packs can always be fetched again, so they live apart from the user's data. */
const database = new Dexie('lectern-packs') as Dexie & {
  packs: EntityTable<{ file: string; bytes: Bytes }, 'file'>;
};
database.version(1).stores({ packs: 'file' });

export async function getPack(file: string): Promise<Bytes | undefined> {
  return (await database.packs.get(file))?.bytes;
}

export async function putPack(file: string, bytes: Bytes): Promise<void> {
  await database.packs.put({ file, bytes });
}

export async function removePacksExcept(files: ReadonlySet<string>): Promise<void> {
  const stored = await database.packs.toCollection().primaryKeys();
  await database.packs.bulkDelete(stored.filter((file) => !files.has(file)));
}
