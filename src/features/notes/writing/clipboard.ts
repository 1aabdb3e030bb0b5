import { deleteSection, pasteBlock, sectionAt } from '#services/writing/edits.ts';
import { uiMessages } from '#ui/messages.ts';
import { notices } from '#ui/notices.svelte.ts';
import { copyText } from '#ui/output.ts';
import type { EditorContext } from '../editor/plugin.ts';
import { commandLabels } from './command-labels.ts';
import { writingMessages as m } from './messages.ts';
import { runEdit } from './run-edit.ts';

export async function readClipboard(): Promise<string> {
  try {
    return await navigator.clipboard.readText();
  } catch {
    throw new Error(m.cannotPaste);
  }
}

/** The section goes only once it is safely on the clipboard. */
export async function cutSection({ view }: EditorContext): Promise<void> {
  const { state } = view;
  const section = sectionAt(state);
  if (!section) return notices.show({ text: m.nothingToDo(commandLabels.cutSection) });
  try {
    await navigator.clipboard.writeText(`${state.sliceDoc(section.from, section.to)}\n\n`);
  } catch {
    throw new Error(uiMessages.cannotCopy);
  }
  if (view.state.doc === state.doc) runEdit(view, () => deleteSection(state));
}

/** The selection, or else the line of the cursor. */
export async function copyAppending({ view: { state } }: EditorContext): Promise<void> {
  const parts = state.selection.ranges.map(({ from, to, empty }) =>
    empty ? state.doc.lineAt(from).text : state.sliceDoc(from, to),
  );
  const present = (await readClipboard()).replace(/\r?\n$/, '');
  await copyText([...(present ? [present] : []), ...parts].join('\n'));
}

export async function pasteAsBlock({ view }: EditorContext): Promise<void> {
  const block = await readClipboard();
  if (block) runEdit(view, pasteBlock(block));
}
