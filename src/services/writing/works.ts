import { defineProblems } from '#core/problem.ts';
import { fullForm, keyForm, type Work } from '#core/writing/bibliography.ts';
import { unescapeMarkdown } from '#core/writing/markdown-text.ts';
import { importWarnings } from '#formats/import/problems.ts';
import type { BibtexApi } from '#workers/bibtex.worker.ts';
import { WorkerPool } from '../pool.ts';
import { works } from './kept.svelte.ts';

export * from '#core/writing/bibliography.ts';

export const workProblems = defineProblems('workProblems', {
  tooLarge: (name: string) => `${name} is larger than 20 MB, the limit for a BibTeX file.`,
});

const pool = new WorkerPool<BibtexApi>(
  () => new Worker(new URL('../../../workers/bibtex.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

/** The full form, without Markdown. */
export const describeWork = (work: Work): string =>
  unescapeMarkdown(fullForm(work).replace(/(?<!\\)\*/g, ''));

/** A work that is there already is passed over. Another with the same key gets a letter: Taylor 2024b. */
export async function importBibtex(
  file: File,
  signal?: AbortSignal,
): Promise<{ added: number; known: number; faults: string[]; warning?: string }> {
  if (file.size > 20 * 2 ** 20) throw workProblems.tooLarge(file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const read = await pool.run(({ api }) => api.readBibtex(bytes), signal);
  const present = await works.read();
  const [keys, forms] = [new Set(present.map(({ key }) => keyForm(key))), new Set(present.map(fullForm))];
  const added = read.works.flatMap((work) => {
    if (forms.has(fullForm(work))) return [];
    let { key } = work;
    for (let count = 1; keys.has(keyForm(key)); count++)
      key = work.key + (count < 26 ? (count + 10).toString(36) : `-${count}`);
    keys.add(keyForm(key));
    forms.add(fullForm(work));
    return { ...work, key };
  });
  await works.put(added);
  return {
    added: added.length,
    known: read.works.length - added.length,
    faults: read.faults,
    warning: read.guessedEncoding && importWarnings.guessedEncoding(read.guessedEncoding).message,
  };
}
