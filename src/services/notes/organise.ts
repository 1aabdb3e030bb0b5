/** Arranging notes and folders. Each of these is one transaction. */
import { languageTag } from '#core/messages.ts';
import { noteProblems } from '#core/notes/problems.ts';
import { belongsToNote, isFolder, type Item, type ItemKind, type NoteOrder } from '#core/notes/types.ts';
import { markdownLink } from '#formats/notes/markdown.ts';
import { contentIn, type Edit } from '#store/notes/note-store.ts';
import { orNoRoom } from '../shelf.ts';
import { store } from './catalogue.svelte.ts';
import { backlinksOf } from './find.ts';
import {
  assertWritable,
  catalogue,
  loadNotes,
  newId,
  noteAddress,
  readAttachment,
  readOnlyBy,
} from './notes.ts';

const PARENTS: Partial<Record<ItemKind, ItemKind[]>> = {
  notebook: ['collection'],
  section: ['notebook'],
  note: ['notebook', 'section'],
};

export const canHold = (folder: Item, kind: ItemKind): boolean =>
  PARENTS[kind]?.includes(folder.kind) ?? false;

const write = (edits: Edit[]): Promise<Item[]> => orNoRoom(catalogue.write(edits));

/** What another device added to a folder that was deleted here shows at the top. */
export function shownParent({ parent }: Item): string {
  const folder = catalogue.get(parent);
  return folder && !folder.binned ? parent : '';
}

export function sorted(items: readonly Item[], order: NoteOrder): Item[] {
  const { compare } = new Intl.Collator(languageTag(), { numeric: true });
  if (order === 'title') return items.toSorted((a, b) => compare(a.title, b.title));
  return items.toSorted(order === 'date' ? (a, b) => b.changedAt - a.changedAt : (a, b) => a.order - b.order);
}

/** The notes of a folder and its folders, as they are arranged. */
export function notesIn(item: Item): Item[] {
  if (item.kind === 'note') return [item];
  const children = catalogue.childrenOf(item.id).filter(({ binned }) => !binned);
  const notes = sorted(
    children.filter(({ kind }) => kind === 'note'),
    item.sort ?? 'hand',
  );
  return [...notes, ...sorted(children.filter(isFolder), 'hand').flatMap(notesIn)];
}

/** Moves an item one step among `siblings`, which are in their order. */
export async function reorder(item: Item, siblings: readonly Item[], step: 1 | -1): Promise<void> {
  const index = siblings.findIndex(({ id }) => id === item.id);
  if (index < 0 || index + step < 0 || index + step >= siblings.length) return;
  assertWritable(catalogue.get(item.parent));
  const line = siblings.with(index, siblings[index + step]).with(index + step, item);
  let previous = -Infinity;
  const orders = siblings.map(({ order }) => (previous = Math.max(order, previous + 1)));
  await write(
    line.flatMap(({ id, order }, at) =>
      order === orders[at] ? [] : { id, change: () => ({ order: orders[at] }) },
    ),
  );
}

/** What goes into an encrypted notebook is encrypted with it. What leaves one stays encrypted. */
function moving(item: Item, parent: string): Edit[] {
  const lock = catalogue.get(parent)?.lock;
  const held = catalogue
    .family(item)
    .slice(1)
    .filter((one) => (lock ?? item.lock) && one.lock !== (lock ?? item.lock));
  return [{ id: item.id, change: () => ({ parent }) }, ...held.map(({ id }) => ({ id, change: () => ({}) }))];
}

export async function move(item: Item, parent: string): Promise<void> {
  await loadNotes();
  [item, catalogue.get(parent)].forEach(assertWritable);
  await write(moving(item, parent));
}

async function copying(items: Item[], places: Map<string, string>, top: Partial<Item> = {}): Promise<Edit[]> {
  if (items.some(({ isLocked }) => isLocked)) throw noteProblems.locked();
  for (const { id } of items) places.set(id, newId());
  return Promise.all(
    items.map(async (item, index) => {
      const { lock, showsTitle } = item;
      const fields = {
        ...contentIn(item),
        body: relinked(item.body, places),
        parent: places.get(item.parent),
        lock,
        showsTitle,
        ...(!index && top),
      };
      const blob = item.kind === 'file' ? await readAttachment(item.id) : undefined;
      return { id: places.get(item.id) ?? '', create: item.kind, change: () => fields, blob };
    }),
  );
}

const relinked = (body: string, places: Map<string, string>): string =>
  body.replace(
    /(\]\((?:attachment:|#\/notes\/))(\w+)/g,
    (_, opening: string, id: string) => opening + (places.get(id) ?? id),
  );

export async function copy(item: Item, parent: string, title = item.title): Promise<Item> {
  await loadNotes();
  assertWritable(catalogue.get(parent));
  const family = catalogue
    .family(catalogue.get(item.id) ?? item)
    .filter((one) => !one.binned && !catalogue.get(one.parent)?.binned);
  return (
    await write(await copying(family, new Map(), { parent, title, order: Date.now(), readOnly: undefined }))
  )[0];
}

/** Puts what `item` holds into `target`, which is of its kind, and `item` in the bin. */
export async function mergeInto(item: Item, target: Item): Promise<void> {
  await loadNotes();
  [item, target].forEach(assertWritable);
  const source = catalogue.get(item.id) ?? item;
  if (source.isLocked ?? target.isLocked) throw noteProblems.locked();
  if (source.kind === 'note' && source.lock && !target.lock) throw noteProblems.wouldDecrypt();
  if (source.entry === 'secret') throw noteProblems.secretAlone();
  const [children, places] = [catalogue.childrenOf(item.id), new Map([[item.id, target.id]])];
  const held = isFolder(item)
    ? children.flatMap((child) => moving(child, target.id))
    : await copying(
        children.filter(({ binned }) => !binned),
        places,
      );
  const added = isFolder(item)
    ? [source.body]
    : [source.title && `## ${source.title}`, source.value, relinked(source.body, places)];
  const change = ({ body, tags, tasks = [] }: Item): Partial<Item> => ({
    body: [body, ...added].filter(Boolean).join('\n\n'),
    tags: [...new Set([...tags, ...source.tags])],
    tasks: [...tasks, ...(source.tasks ?? []).map((task) => ({ ...task, id: newId() }))],
  });
  const links = rewritingLinks(source, (body) =>
    body.replaceAll(`](${noteAddress(item.id)})`, `](${noteAddress(target.id)})`),
  );
  const others = links.filter(({ id }) => id !== target.id && id !== item.id);
  await write([
    { id: target.id, change, keepVersion: true },
    ...held,
    ...others,
    { id: item.id, change: () => ({ binned: true }) },
  ]);
}

const rewritingLinks = (note: Item, rewrite: (body: string) => string): Edit[] =>
  backlinksOf(note)
    .filter((other) => !readOnlyBy(other) && rewrite(other.body) !== other.body)
    .map(({ id }) => ({ id, change: ({ body }) => ({ body: rewrite(body) }) }));

/** Links go by id, so they work anyhow. Those that showed the old title now show the new. */
export async function relabelLinks(note: Item, old: string, title: string): Promise<void> {
  await loadNotes();
  const link = (label: string): string => markdownLink(label, noteAddress(note.id));
  // An encrypted title must not be copied into readable notes.
  const edits = rewritingLinks(note, (body) => body.split(link(old)).join(link(title))).filter(
    ({ id }) => !note.lock || note.showsTitle === true || catalogue.get(id)?.lock === note.lock,
  );
  if (title && edits.length) await write(edits);
}

export async function setBinned(item: Item, binned: boolean): Promise<void> {
  await loadNotes();
  const family = [
    item,
    ...catalogue
      .family(item)
      .slice(1)
      .filter((one) => !belongsToNote(one)),
  ];
  if (binned) family.forEach(assertWritable);
  const above = binned
    ? []
    : catalogue
        .ancestors(item)
        .reverse()
        .filter((one) => one.binned);
  await write([...above, ...family].map(({ id }) => ({ id, change: () => ({ binned }) })));
}

/** What was put in the bin, without what it holds. */
export const inBin = (): Item[] =>
  catalogue.all.filter(({ binned, parent }) => binned && !catalogue.get(parent)?.binned);

/** For good, with versions and attachments. What another device has since put in a binned folder stays. */
export async function purge(items: readonly Item[]): Promise<void> {
  const going = (item: Item): Item[] => [
    item,
    ...catalogue
      .childrenOf(item.id)
      .filter((one) => one.binned ?? belongsToNote(one))
      .flatMap(going),
  ];
  const all = items.flatMap(going);
  await catalogue.inTurn(() => store.purge(all));
  await catalogue.announce(all.map(({ id }) => id));
}

/** An empty name removes the tag. Locked and read-only notes keep it. */
export async function renameTag(tag: string, name: string): Promise<void> {
  const tagged = catalogue.all.filter((item) => item.tags.includes(tag) && !readOnlyBy(item));
  const change = ({ tags }: Item): Partial<Item> => ({
    tags: [...new Set(tags.map((one) => (one === tag ? name : one)))].filter(Boolean),
  });
  await write(tagged.map(({ id }) => ({ id, change })));
}
