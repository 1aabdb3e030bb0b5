import { defineProblems } from '#core/problem.ts';
import { givenFile, importFiles } from '../../importing/index.ts';

export const importCallProblems = defineProblems('importCallProblems', {
  notFiles: () => 'This call takes a list of files, as in [new File(["…"], "name.txt")].',
});

export default async function call(
  files: unknown,
  { password, asNotes }: { password?: string; asNotes?: boolean } = {},
): Promise<{ kind: string; id: string; title: string; warnings: string[] }[]> {
  const list: unknown = files instanceof FileList ? [...files] : files;
  if (!Array.isArray(list) || !list.every((file) => file instanceof File))
    throw importCallProblems.notFiles();
  const given = list.map(givenFile);
  if (password) {
    const { withoutPassword } = await import('../../backup/archive.ts');
    for (const file of given) file.blob = await withoutPassword(file.blob, password);
  }
  const kept = await importFiles(given, asNotes ? { '*': { asNotes } } : {});
  return kept.map(({ kind, id, title, warnings }) => ({ kind, id, title, warnings }));
}
