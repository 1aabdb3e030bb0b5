/**
 * A bookmark is a line of the note, in the form of a link definition, which no Markdown reader shows. So it follows
 * every edit, and is synced and encrypted with the text.
 */
import type { Text } from '@codemirror/state';
import { breaksBefore, type Edit, type Stretch } from './edit.ts';
import { blockAt } from './paragraphs.ts';
import { matchesInProse } from './syntax.ts';

export interface NoteBookmark extends Stretch {
  name: string;
}

export const bookmarksOf = (doc: Text): NoteBookmark[] =>
  matchesInProse(doc, /^\[bookmark: ([^\]\n]+)\]: #$\n{0,2}/gm).map(({ from, to, groups }) => ({
    from,
    to,
    name: groups[0],
  }));

/** Marks the block at the cursor. A bookmark of the same name moves here. */
export const addBookmark =
  (given: string): Edit =>
  (state) => {
    const name = given.replace(/[[\]\\\s]+/g, ' ').trim();
    if (!name) return undefined;
    const { head } = state.selection.main;
    const { from } = state.doc.lineAt(blockAt(state.doc, head)?.from ?? head);
    const old = bookmarksOf(state.doc).filter((bookmark) => bookmark.name === name);
    const changes = state.changes([
      ...old,
      { from, insert: `${breaksBefore(state, from)}[bookmark: ${name}]: #\n\n` },
    ]);
    return { changes, selection: state.selection.map(changes, 1) };
  };

export const nextBookmark: Edit = ({ doc, selection }) => {
  const all = bookmarksOf(doc);
  const next = all.find(({ to }) => to > selection.main.head) ?? all.at(0);
  return next && { selection: { anchor: next.to } };
};
