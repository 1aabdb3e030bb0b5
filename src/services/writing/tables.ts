import { defineProblems } from '#core/problem.ts';
import { decodeWithWarnings } from '#formats/checked-text.ts';
import { partSheet, readSheet, type Sheet } from '#formats/grid-sheet.ts';

export * from '#core/writing/cell-values.ts';
export * from '#core/writing/grid.ts';
export { fold } from '#core/text/fold.ts';
export { csvFile } from '#formats/csv.ts';
export { readSheet, sheetLines, type Sheet } from '#formats/grid-sheet.ts';

export const tableProblems = defineProblems('noteTableProblems', {
  tooLarge: (name: string) => `${name} is larger than 20 MB, which is too much for a table in a note.`,
});

export async function readSheetFile(file: File): Promise<Sheet & { warnings: string[] }> {
  if (file.size > 20 * 2 ** 20) throw tableProblems.tooLarge(file.name);
  const { text, warnings } = await decodeWithWarnings(new Uint8Array(await file.arrayBuffer()));
  return { ...partSheet(readSheet(text)), warnings: warnings.map(({ message }) => message) };
}
