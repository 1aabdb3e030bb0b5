/** What the rest of the app does with notes. */
import { mergeText } from '#core/notes/merge.ts';
import { noteProblems } from '#core/notes/problems.ts';
import type { Content, Item, ItemKind } from '#core/notes/types.ts';
import { newId } from '#store/user-database.ts';
import { makeAddress } from '../addresses.ts';
import { orNoRoom } from '../shelf.ts';
import { catalogue, flushEditors, store } from './catalogue.svelte.ts';
import { recoverDrafts } from './drafts.ts';

export type * from '#core/notes/types.ts';
export { isFolder } from '#core/notes/types.ts';
export { difference } from '#core/notes/history.ts';
export { catalogue, flushEditors, mergeText, newId };

export const noteAddress = (id: string): string => makeAddress('notes', {}, id);

/** Makes `catalogue` complete and up to date, with whatever was being typed. */
export async function loadNotes(): Promise<void> {
  await recoverDrafts();
  // A note that cannot be saved says so itself, and must not stop the others from being read.
  await flushEditors().catch(console.warn);
  await catalogue.load();
}

/** All but those in the bin. A note that `isLocked` has no body. */
export async function listNotes(): Promise<Item[]> {
  await loadNotes();
  return catalogue.ofKind('note');
}

/** Rejects if the note is locked. */
export async function getNote(id: string): Promise<Item> {
  await recoverDrafts();
  await flushEditors().catch(console.warn);
  await catalogue.fetch([id]);
  const note = catalogue.get(id);
  if (note?.kind !== 'note') throw noteProblems.noSuchNote(id);
  if (note.isLocked) throw noteProblems.locked();
  return note;
}

/** The item or folder whose read-only lock covers this one. */
export const readOnlyBy = (item: Item | undefined): Item | undefined =>
  item && [item, ...catalogue.ancestors(item)].find(({ readOnly }) => readOnly);

export function assertWritable(item: Item | undefined): void {
  const guard = readOnlyBy(item);
  if (guard) throw noteProblems.readOnly(guard.title);
}

export async function createItem(kind: ItemKind, fields: Partial<Item>, blob?: Blob): Promise<Item> {
  assertWritable(catalogue.get(fields.parent ?? ''));
  const [item] = await orNoRoom(catalogue.write([{ id: newId(), create: kind, change: () => fields, blob }]));
  return item;
}

export const createNote = (fields: Partial<Item> = {}): Promise<Item> => createItem('note', fields);

/** Changes fields other than the body. A function is given the item as it is stored at that moment. */
export async function updateItem(
  id: string,
  change: Partial<Content> | ((item: Item) => Partial<Content>),
): Promise<Item> {
  const [item] = await orNoRoom(
    catalogue.write([{ id, change: typeof change === 'function' ? change : () => change }]),
  );
  return item;
}

export interface BodyChange {
  id: string;
  /** The body that the change was made from. What others have written since is merged in. */
  base: string;
  body: string;
}

export function mergeBody(stored: Item, { base, body }: Omit<BodyChange, 'id'>): Partial<Item> {
  const { text, hasConflict } = mergeText(base, body, stored.body);
  return { body: text, ...(hasConflict && { hasConflict }) };
}

/** Changes all the notes or none, and keeps what each said as an earlier version. Open editors follow. */
export async function updateBodies(changes: readonly BodyChange[]): Promise<Item[]> {
  await loadNotes();
  for (const { id } of changes) assertWritable(catalogue.get(id));
  const edits = changes.map((one) => ({
    id: one.id,
    keepVersion: true,
    change: (stored: Item) => mergeBody(stored, one),
  }));
  return orNoRoom(catalogue.write(edits));
}

export async function updateBody(id: string, rewrite: (body: string) => string): Promise<Item> {
  const { body } = await getNote(id);
  return (await updateBodies([{ id, base: body, body: rewrite(body) }]))[0];
}

export interface Version extends Content {
  id: string;
  at: number;
}

/** The newest first. */
export async function versionsOf(id: string): Promise<Version[]> {
  const readable = (await store.versionsOf(id)).filter(({ revision }) => store.keys.opens(revision));
  return Promise.all(
    readable.map(async ({ revision }) => ({
      ...(await store.keys.contentOf(revision)),
      id: revision.id,
      at: revision.at,
    })),
  );
}

/** A note's files. Each has its name in `title` and its media type in `body`. */
export const attachmentsOf = (note: string): Item[] =>
  catalogue.childrenOf(note).filter(({ kind, binned }) => kind === 'file' && !binned);

export const attach = (note: string, blob: Blob, name: string): Promise<Item> =>
  createItem('file', { parent: note, title: name, body: blob.type }, blob);

/** `id` is what follows `attachment:` in a note's links and images. */
export async function readAttachment(id: string): Promise<Blob> {
  const [file, item] = await Promise.all([
    store.tables.files.get(id),
    store.tables.items.get(id).then((row) => store.read(row)),
  ]);
  if (!file || !item) throw noteProblems.noSuchFile();
  return store.keys.blobOf(file, item.body);
}
