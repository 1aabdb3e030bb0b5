/** Search and replace across notes. Encrypted notes take no part, open or not, so none of their text is held here. */
import type { JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import { replaced } from '#core/writing/replace.ts';
import {
  catalogue,
  listNotes,
  loadNotes,
  readOnlyBy,
  updateBodies,
  type BodyChange,
  type Item,
} from '../notes/notes.ts';
import { findText, type TextMatch, type TextQuery } from './find.ts';

export const noteReplaceProblems = defineProblems('noteReplaceProblems', {
  changed: (title: string) => `“${title}” has changed since the preview. Nothing was replaced. Search again.`,
});

export interface NoteMatches {
  note: Item;
  matches: TextMatch[];
}

export async function findInNotes(
  query: TextQuery,
  folder: string,
  { signal }: JobControl,
): Promise<{ found: NoteMatches[]; leftOut: number }> {
  const all = (await listNotes()).filter(
    (note) => !folder || catalogue.ancestors(note).some(({ id }) => id === folder),
  );
  const notes = all.filter((note) => !note.lock && !readOnlyBy(note));
  const matches = await findText(
    notes.map(({ body }) => body),
    query,
    signal,
  );
  const found = notes
    .map((note, index) => ({ note, matches: matches[index] }))
    .filter((one) => one.matches.length);
  return { found, leftOut: all.length - notes.length };
}

class Replacements {
  /** The latest last. They last as long as the page; after that each note has its earlier version. */
  private done = $state.raw<BodyChange[][]>([]);

  constructor() {
    const isOpen = ({ id }: BodyChange): boolean => !catalogue.get(id)?.lock;
    catalogue.watch(() => {
      if (!this.done.flat().every(isOpen))
        this.done = this.done.map((changes) => changes.filter(isOpen)).filter(({ length }) => length);
    });
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  /** All the notes or none. */
  async apply(found: readonly NoteMatches[]): Promise<void> {
    await loadNotes();
    const stale = found.find(({ note }) => catalogue.get(note.id)?.body !== note.body);
    if (stale) throw noteReplaceProblems.changed(stale.note.title);
    const changes = found.map(({ note, matches }) => ({
      id: note.id,
      base: note.body,
      body: replaced(note.body, matches),
    }));
    await updateBodies(changes);
    this.done = [...this.done, changes];
  }

  /** What was written since is kept. Gives the number of notes. */
  async undo(): Promise<number> {
    const changes = (this.done.at(-1) ?? []).filter(({ id }) => catalogue.get(id));
    await updateBodies(changes.map(({ id, base, body }) => ({ id, base: body, body: base })));
    this.done = this.done.slice(0, -1);
    return changes.length;
  }
}

export const replacements = new Replacements();
