import { page } from '#services/navigation.svelte.ts';
import { anchorOf, marksOn, type Mark } from '#services/notes/marks.ts';
import { catalogue, createItem, createNote, newId, noteAddress, type Anchor } from '#services/notes/notes.ts';
import { purge } from '#services/notes/organise.ts';
import { preference } from '#services/preferences.svelte.ts';
import type { ReaderSelection } from '#services/reader-extensions.ts';
import { toOsis } from '#services/references.ts';
import { intoNote } from '../clip.ts';
import { showDialog } from '../dialogs/show.ts';
import HighlightDialog from './HighlightDialog.svelte';
import { verseMessages as m } from './messages.ts';

const lastColour = preference('notes.highlight', '#f2c200');

function titleFor({ label, parts }: Anchor): string {
  const words = parts?.map(({ text }) => text).join(' ') ?? '';
  return words && words.length < 40 ? `${label}, ${words}` : label;
}

/** Makes a note with its mark, and gives its address. */
export async function noteOn(anchor: Anchor): Promise<string> {
  const parent = newId();
  await catalogue.write([
    { id: parent, create: 'note', change: () => ({ title: titleFor(anchor) }) },
    {
      id: newId(),
      create: 'mark',
      change: () => ({ parent, anchor, colour: anchor.parts && lastColour.value }),
    },
  ]);
  return noteAddress(parent);
}

export const writeNote = async (selection: ReaderSelection): Promise<void> =>
  page.go(await noteOn(await anchorOf(selection)));

export async function attachNote(selection: ReaderSelection): Promise<void> {
  const anchor = await anchorOf(selection);
  await intoNote(m.attach.replace(/…$/, ''), async (chosen) => {
    const note = chosen ?? (await createNote({ title: titleFor(anchor) }));
    await createItem('mark', { parent: note.id, anchor });
    return note;
  });
}

/** The highlights, without those of notes, that touch a selection. */
export function highlightsIn({ text, range, parts }: ReaderSelection): Mark[] {
  const touches = ({ anchor }: Mark): boolean =>
    anchor.text !== text.id ||
    !anchor.parts ||
    anchor.parts.some((marked) =>
      parts.some(
        ({ address, from, to }) => toOsis(address) === marked.at && from < marked.to && marked.from < to,
      ),
    );
  return marksOn(text, range).filter((mark) => !mark.parent && touches(mark));
}

export async function highlight(selection: ReaderSelection): Promise<void> {
  const anchor = await anchorOf(selection);
  const run = async (colour: string): Promise<void> => {
    const touched = highlightsIn(selection);
    await purge(
      colour ? touched.filter((mark) => JSON.stringify(mark.anchor) === JSON.stringify(anchor)) : touched,
    );
    if (colour) await createItem('mark', { anchor, colour: (lastColour.value = colour) });
  };
  showDialog(HighlightDialog, { title: anchor.label, colour: lastColour.value, run });
}
