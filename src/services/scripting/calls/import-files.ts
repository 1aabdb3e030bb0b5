import { defineProblems } from '#core/problem.ts';
import { givenFile, importFiles } from '../../importing/index.ts';

export const importCallProblems = defineProblems('importCallProblems', {
  notFiles: () => 'This call takes a list of files, as in [new File(["…"], "name.txt")].',
});

export default async function call(
  files: unknown,
): Promise<{ kind: string; id: string; title: string; warnings: string[] }[]> {
  const list: unknown = files instanceof FileList ? [...files] : files;
  if (!Array.isArray(list) || !list.every((file) => file instanceof File))
    throw importCallProblems.notFiles();
  const kept = await importFiles(list.map(givenFile));
  return kept.map(({ kind, id, title, warnings }) => ({ kind, id, title, warnings }));
}
