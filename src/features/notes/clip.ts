import { page } from '#services/navigation.svelte.ts';
import { addClipping, listClipping, type Clipping } from '#services/notes/clippings.ts';
import { catalogue, loadNotes, noteAddress, type Item } from '#services/notes/notes.ts';
import type { ShownList, ShownPicture } from '#ui/menu-entries.ts';
import { notices } from '#ui/notices.svelte.ts';
import ClipDialog from './dialogs/ClipDialog.svelte';
import { showDialog } from './dialogs/show.ts';
import { noteMessages as m, titleOf } from './messages.ts';

/** Asks for a note if there are any, and tells the user once `add` has changed it. */
export async function intoNote(title: string, add: (note?: Item) => Promise<Item>): Promise<void> {
  await loadNotes();
  const run = async (target?: Item): Promise<void> => {
    const note = await add(target);
    notices.show({
      text: m.clipped(titleOf(note)),
      action: { label: m.open, run: () => page.go(noteAddress(note.id)) },
    });
  };
  if (catalogue.ofKind('note').length) showDialog(ClipDialog, { title, run });
  else await run();
}

export const clip = (clipping: Clipping): Promise<void> =>
  intoNote(m.clip, (note) => addClipping(clipping, note));

export const clipList = (list: ShownList): Promise<void> => clip(listClipping(list));

export const clipPicture = async ({ title, address, toPng }: ShownPicture): Promise<void> =>
  clip({ title, address, picture: await toPng() });
