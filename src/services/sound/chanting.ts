/** A Hebrew passage as music. */
import type { JobControl } from '#core/job.ts';
import { builtInTables, type MusicTable } from '#core/music/cantillation-tables.ts';
import { Cantor, joinVerses, type SungVerse } from '#core/music/cantillation.ts';
import type { Pass } from '#core/music/performance.ts';
import type { Score } from '#core/music/score.ts';
import { defineProblems } from '#core/problem.ts';
import type { Verse } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { musicTableRows } from '#store/hymns.ts';
import { newId } from '#store/user-database.ts';
import { Live } from '../live.svelte.ts';
import { readPassage } from '../passages.ts';
import { slices } from '../slices.ts';
import { readRanges } from '../typed-references.ts';

export { ACCENTS, ALPHABET } from '#core/music/cantillation-tables.ts';
export { countNotes, readMotif } from '#core/music/cantillation.ts';
export { builtInTables, joinVerses };

const MOST_VERSES = 500;

export const chantProblems = defineProblems('chantProblems', {
  tooLong: (count: number, most: number) =>
    `This passage has ${count} verses. At most ${most} can be played at once.`,
  noAccents: (title: string) =>
    `${title} has no accents here. Choose another text, or a table that reads the letters.`,
  noNotes: () => 'This table gives no notes for this passage.',
});

export interface Chant {
  verses: (SungVerse & { address: Verse })[];
  score: Score;
  /** One for each verse. */
  passes: Pass[];
}

export const ownTables = new Live<MusicTable[]>(() => musicTableRows.toArray(), []);
export const isOwnTable = (id: string): boolean => !builtInTables().some((table) => table.id === id);

/** A built-in table is saved as a copy. Returns the id. */
export async function saveTable(table: MusicTable): Promise<string> {
  const id = isOwnTable(table.id) ? table.id : newId();
  await musicTableRows.put({ ...table, id, changedAt: Date.now() });
  return id;
}

export const removeTable = (id: string): Promise<void> => musicTableRows.delete(id);

export async function chant(
  text: TextInfo,
  passage: string,
  table: MusicTable,
  control: JobControl,
): Promise<Chant> {
  const units = (
    await Promise.all((await readRanges(text, passage)).map((range) => readPassage(text, range)))
  ).flat();
  if (units.length > MOST_VERSES) throw chantProblems.tooLong(units.length, MOST_VERSES);
  if (table.reads === 'accents' && !units.some((unit) => /[\u0591-\u05ae]/.test(unit.text)))
    throw chantProblems.noAccents(text.title);
  const [cantor, pause] = [new Cantor(table), slices(control)];
  const verses: Chant['verses'] = [];
  const passes: Pass[] = [];
  for (const [index, { address, text: words }] of units.entries()) {
    const sung = cantor.sing(words);
    const from = passes.at(-1)?.to ?? 0;
    if (!sung.notes.length) continue;
    verses.push({ ...sung, address });
    passes.push({ from, to: from + sung.length });
    await pause(index / units.length);
  }
  if (!verses.length) throw chantProblems.noNotes();
  return { verses, passes, score: joinVerses(verses) };
}
