import { forEachInSlices, type JobControl } from '../job.ts';
import { MAX_ROWS, type ResultList, type ResultRow } from './list.ts';

/** What the user took out of a list. It lives in the address, so a saved list opens with it. */
export interface ListEdits {
  removed: string[];
  isUnique: boolean;
}

export const NO_EDITS: ListEdits = { removed: [], isUnique: false };
export const hasEdits = ({ removed, isUnique }: ListEdits): boolean => isUnique || removed.length > 0;

const EDIT_PARAM = /^(removed|unique)=/;

export function readEdits(address: string): ListEdits {
  const params = new URLSearchParams(address.replace(/^[^?]*/, ''));
  return { removed: params.get('removed')?.split(',').filter(Boolean) ?? [], isUnique: params.has('unique') };
}

export function withEdits(address: string, { removed, isUnique }: ListEdits): string {
  const [, path, query] = /^([^?]*)\??(.*)$/s.exec(address) as RegExpExecArray;
  const params = query.split('&').filter((param) => param && !EDIT_PARAM.test(param));
  if (removed.length) params.push(`removed=${removed.map(encodeURIComponent).join()}`);
  if (isUnique) params.push('unique=1');
  return params.length ? `${path}?${params.join('&')}` : path;
}

/** A short name for a string: two multiplicative hashes, so that 100,000 rows are most unlikely to share one. */
export function shortName(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x85ebca6b) ^ (low >>> 15);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

export const rowId = ({ id, cells }: ResultRow): string =>
  id ?? shortName(cells.map((cell) => (typeof cell === 'object' ? cell.text : cell)).join('\n'));

/** The rows that the edits leave. Of duplicates, the first stays. */
export async function applyEdits(
  list: ResultList,
  rows: number[],
  edits: ListEdits,
  control?: JobControl,
): Promise<number[]> {
  if (!hasEdits(edits)) return rows;
  const gone = new Set(edits.removed);
  const kept: number[] = [];
  const visit = (at: number): void => {
    const id = rowId(list.row(rows[at]));
    if (gone.has(id) || gone.has(id.split('.')[0])) return;
    kept.push(rows[at]);
    if (edits.isUnique) gone.add(id);
  };
  await forEachInSlices(rows.length, visit, control);
  return kept;
}

/** Some rows of several lists, one list after another. The columns are the first list's, and are matched by key. */
export function joinLists(
  title: string,
  parts: readonly { list: ResultList; rows: readonly number[] }[],
): ResultList {
  const sources = parts
    .flatMap(({ list, rows }) => rows.map((index) => ({ list, index })))
    .slice(0, MAX_ROWS);
  const { columns, language } = parts[0].list;
  const placeOf = (list: ResultList, key: string): number =>
    list.columns.findIndex((column) => column.key === key);
  const keyOf = (key: string, at: number): number | string => {
    const { list, index } = sources[at];
    return list.columns[placeOf(list, key)]?.sortKey?.(index) ?? '';
  };
  return {
    title,
    language,
    columns: columns.map((column) => ({
      ...column,
      sortKey: column.sortKey && ((at) => keyOf(column.key, at)),
    })),
    total: parts.reduce((sum, { list, rows }) => sum + list.total - list.length + rows.length, 0),
    length: sources.length,
    row(at) {
      const { list, index } = sources[at];
      const row = list.row(index);
      return { ...row, cells: columns.map(({ key }) => row.cells[placeOf(list, key)] ?? '') };
    },
  };
}
