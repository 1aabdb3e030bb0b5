import { forEachInSlices } from '#core/job.ts';
import type { ResultList } from '#core/results/list.ts';
import { csvDialect, csvFile, csvLine } from '#formats/csv.ts';
import type { SavedList } from '#store/tables/saved-lists.ts';
import { newId, userTable } from '#store/user-database.ts';

export type { SavedList };

const table = userTable<SavedList>('savedLists');

export async function saveList(list: Pick<SavedList, 'name' | 'address' | 'total'>): Promise<void> {
  const now = Date.now();
  await table.add({ ...list, id: newId(), savedAt: now, changedAt: now });
}

export const savedLists = (): Promise<SavedList[]> => table.orderBy('savedAt').reverse().toArray();
export const removeSavedList = (id: string): Promise<void> => table.delete(id);

/** Also undoes a removal. */
export async function putSavedList(list: SavedList): Promise<void> {
  await table.put({ ...list, changedAt: Date.now() });
}

/** The given rows of a list, for a spreadsheet. */
export async function listAsCsv(list: ResultList, rows: readonly number[]): Promise<Blob> {
  const dialect = csvDialect(navigator.language);
  const labels = list.columns.map((column) => column.label);
  const lines = [csvLine(labels, dialect)];
  await forEachInSlices(rows.length, (at) => {
    const cells = list.row(rows[at]).cells.map((cell) => (typeof cell === 'object' ? cell.text : cell));
    lines.push(csvLine(cells, dialect));
  });
  return csvFile(lines);
}
