/** The files that leave this device. */
import type { JobControl } from '#core/job.ts';
import { liveHeads } from '#core/notes/clock.ts';
import type { FileRow, Item } from '#core/notes/types.ts';
import type { ZipEntry } from '#formats/backup/write-zip.ts';
import { notesAsFiles } from '#formats/notes/markdown-folder.ts';
import { snapshot } from '#store/backup/replica.ts';
import { readPreferences } from '#store/preferences.ts';
import { newId } from '#store/user-database.ts';
import { catalogue, flushEditors, store } from '../notes/catalogue.svelte.ts';
import { loadNotes } from '../notes/notes.ts';
import { archiveFile } from './archive.ts';

/** These describe this device, and not the user's choices. */
const OF_THIS_DEVICE = /^(library\.indexed$|backup\.)/;

function readableCopies(items: Item[], files: FileRow[]): ZipEntry[] {
  const blobs = new Map(files.flatMap(({ id, lock, blob }) => (lock ? [] : [[id, blob] as const])));
  const open = items.filter(({ lock, binned }) => !lock && !binned);
  return notesAsFiles(open, blobs, 'Notes/');
}

/** All the user's data. With a password it is an age file. */
export async function makeBackup(password = '', control: JobControl = {}): Promise<Blob> {
  await loadNotes();
  const tables = await catalogue.inTurn(() => snapshot(store));
  const settings = Object.entries(await readPreferences()).filter(([key]) => !OF_THIS_DEVICE.test(key));
  const archive = { madeAt: Date.now(), tables, preferences: Object.fromEntries(settings) };
  return archiveFile(
    archive,
    readableCopies(catalogue.all, tables.noteFiles as FileRow[]),
    password,
    control,
  );
}

/** The same without settings and readable copies. */
export async function makeSyncFile(password = '', control: JobControl = {}): Promise<Blob> {
  await flushEditors();
  const tables = await catalogue.inTurn(() => snapshot(store));
  return archiveFile({ madeAt: Date.now(), tables, preferences: {} }, [], password, control);
}

/** One folder or note for someone else: without earlier versions or what is in the bin. */
export async function handOver(item: Item, password = '', control: JobControl = {}): Promise<Blob> {
  await loadNotes();
  const family = catalogue
    .family(item)
    .filter((one) => ![one, ...catalogue.ancestors(one)].some(({ binned }) => binned));
  const ids = family.map(({ id }) => id);
  store.writer = newId();
  const rows = (await store.tables.items.bulkGet(ids)).filter((row) => row !== undefined);
  const lockIds = new Set(rows.flatMap(liveHeads).flatMap(({ lock }) => lock ?? []));
  const locks = (await store.tables.items.bulkGet([...lockIds])).filter((row) => row !== undefined);
  const noteFiles = (await store.tables.files.bulkGet(ids)).filter((file) => file !== undefined);
  const title = item.lock && !item.showsTitle ? undefined : item.title;
  const archive = {
    madeAt: Date.now(),
    title,
    tables: { noteItems: [...locks, ...rows], noteFiles },
    preferences: {},
  };
  return archiveFile(archive, readableCopies(family, noteFiles), password, control);
}
