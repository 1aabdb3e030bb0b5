/** What the menus of notes and folders offer. */
import { makeAddress } from '#services/addresses.ts';
import { askForPersistence } from '#services/backup/storage.ts';
import { lockNow } from '#services/notes/locks.svelte.ts';
import {
  catalogue,
  createItem,
  isFolder,
  readOnlyBy,
  updateItem,
  type Content,
  type FolderKind,
  type Item,
} from '#services/notes/notes.ts';
import { purge, reorder, setBinned, shownParent, sorted } from '#services/notes/organise.ts';
import { uiMessages } from '#ui/messages.ts';
import { attempt, notices } from '#ui/notices.svelte.ts';
import ExportDialog from './dialogs/ExportDialog.svelte';
import FolderDialog from './dialogs/FolderDialog.svelte';
import FormDialog from './dialogs/FormDialog.svelte';
import PasswordDialog from './dialogs/PasswordDialog.svelte';
import PlaceDialog from './dialogs/PlaceDialog.svelte';
import { showDialog } from './dialogs/show.ts';
import { noteMessages as m, titleOf } from './messages.ts';

export type Action = [label: string, run: () => unknown];
type Go = (address: string) => void;

export const addressOf = (item: Item): string =>
  isFolder(item)
    ? makeAddress('notes', { in: item.id })
    : makeAddress('notes', { in: shownParent(item) }, item.id);

export async function addNote(go: Go, folder?: Item, entry?: Item['entry']): Promise<void> {
  const parent = folder && folder.kind !== 'collection' ? folder.id : '';
  go(addressOf(await createItem('note', { parent, entry })));
  void askForPersistence();
}

export function addFolder(go: Go, kind: FolderKind, parent = ''): void {
  const title = { collection: m.newCollection, notebook: m.newNotebook, section: m.newSection }[kind];
  showDialog(FolderDialog, {
    title,
    run: async (fields: Partial<Content>) => go(addressOf(await createItem(kind, { ...fields, parent }))),
  });
}

export const askToPurge = (title: string, items: Item[]): void =>
  showDialog(FormDialog, { title, text: m.purgeWarning, action: m.delete, run: () => purge(items) });

async function toBin(item: Item, go: Go): Promise<void> {
  await setBinned(item, true);
  go(makeAddress('notes', { in: shownParent(item) }));
  notices.show({
    text: m.binned(titleOf(item)),
    action: { label: uiMessages.undo, run: () => void attempt(() => setBinned(item, false)) },
  });
}

function step(item: Item, by: 1 | -1): Promise<void> {
  const isSibling = (other: Item): boolean =>
    !other.binned &&
    (isFolder(item) ? isFolder(other) : other.kind === 'note') &&
    shownParent(other) === shownParent(item);
  return reorder(item, sorted(catalogue.all.filter(isSibling), 'hand'), by);
}

function lockActions(item: Item): Action[] {
  const ask = (task: 'encrypt' | 'changePassword' | 'decrypt'): Action => [
    m[task],
    () => showDialog(PasswordDialog, { item, task }),
  ];
  if (!item.lock) return item.kind === 'note' || item.kind === 'notebook' ? [ask('encrypt')] : [];
  return [
    [m.lockNow, lockNow],
    ...(catalogue.get(item.parent)?.lock ? [] : [ask('changePassword'), ask('decrypt')]),
  ];
}

export function actionsFor(item: Item, go: Go): Action[] {
  if (item.binned)
    return [
      [m.putBack, () => setBinned(item, false)],
      [m.purge, () => askToPurge(m.purge, [item])],
    ];
  const leaving: Action[] = [[m.export, () => showDialog(ExportDialog, { item })]];
  const guard = readOnlyBy(item);
  if (item.isLocked) return [...leaving, [m.toBin, () => toBin(item, go)]];
  const place: Action = [
    m.place,
    () => showDialog(PlaceDialog, { item, onshow: (shown: Item) => go(addressOf(shown)) }),
  ];
  if (guard)
    return [
      [m.allowChanges, () => updateItem(guard.id, { readOnly: false })],
      place,
      ...leaving,
      ...lockActions(item),
    ];
  const actions: Action[] = [];
  if (item.kind === 'collection') actions.push([m.newNotebook, () => addFolder(go, 'notebook', item.id)]);
  if (item.kind === 'notebook') actions.push([m.newSection, () => addFolder(go, 'section', item.id)]);
  if (isFolder(item))
    actions.push([
      m.details,
      () =>
        showDialog(FolderDialog, {
          title: m.details,
          folder: item,
          run: (fields: Partial<Content>) => updateItem(item.id, fields),
        }),
    ]);
  const folder = catalogue.get(item.parent);
  if (isFolder(item) || (folder && (folder.sort ?? 'hand') === 'hand'))
    actions.push([m.up, () => step(item, -1)], [m.down, () => step(item, 1)]);
  return [
    ...actions,
    place,
    ...leaving,
    [m.makeReadOnly, () => updateItem(item.id, { readOnly: true })],
    ...lockActions(item),
    [m.toBin, () => toBin(item, go)],
  ];
}
