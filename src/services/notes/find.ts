import { parseNoteQuery, searchable } from '#core/notes/query.ts';
import type { Item } from '#core/notes/types.ts';
import { slices } from '../slices.ts';
import { attachmentsOf, catalogue, noteAddress } from './notes.ts';

export { excerptOf, withoutMarkup } from '#core/notes/excerpt.ts';

/** Throws a problem if the query cannot be read. Locked notes are passed over. */
export function findNotes(notes: readonly Item[], query: string): { notes: Item[]; words: string[] } {
  const { matches, words } = parseNoteQuery(query, ({ id }) => attachmentsOf(id));
  return { notes: notes.filter((note) => !note.isLocked && matches(note)), words };
}

/** Folds the notes a few at a time, so that the first search need not. The index lives in memory alone. */
export async function prepareSearch(): Promise<void> {
  const pause = slices({});
  for (const note of catalogue.ofKind('note')) {
    searchable(note);
    await pause(0);
  }
}

export const backlinksOf = ({ id }: Item): Item[] =>
  catalogue.ofKind('note').filter(({ body }) => body.includes(`](${noteAddress(id)})`));

export const linksIn = (body: string): Item[] =>
  [...new Set(Array.from(body.matchAll(/\]\(#\/notes\/(\w+)\)/g), ([, id]) => id))].flatMap(
    (id) => catalogue.get(id) ?? [],
  );

export function tagCounts(notes: readonly Item[]): [tag: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { tags } of notes) for (const tag of tags) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.localeCompare(b));
}
