import { forEachInSlices, type JobControl } from '../job.ts';
import { fold } from '../text/fold.ts';
import { applyEdits, type ListEdits } from './edits.ts';
import { cellText, type ResultList, type Sorting } from './list.ts';

const searchTexts = new WeakMap<ResultList, string[]>();

/** Digits are compared without their grouping, so that 4737 finds 4,737. */
const searchable = (text: string): string => fold(text).replace(/(?<=\d)[,.'\s](?=\d{3}\b)/g, '');

async function filterRows(list: ResultList, filter: string, control: JobControl): Promise<number[]> {
  const wanted = searchable(filter.trim());
  if (!wanted) return Array.from({ length: list.length }, (_, index) => index);
  const texts = searchTexts.get(list) ?? [];
  searchTexts.set(list, texts);
  const textOf = (index: number): string =>
    searchable(
      list
        .row(index)
        .cells.map((cell, at) => cellText(cell, list.columns[at]))
        .join('|'),
    );
  const rows: number[] = [];
  const visit = (index: number): void => {
    if ((texts[index] ??= textOf(index)).includes(wanted)) rows.push(index);
  };
  await forEachInSlices(list.length, visit, control);
  return rows;
}

const RUN_LENGTH = 2048;

/** A stable merge sort that lets the page draw meanwhile. */
async function sortInSlices(
  rows: number[],
  compare: (a: number, b: number) => number,
  signal?: AbortSignal,
): Promise<number[]> {
  if (rows.length <= RUN_LENGTH) return rows.sort(compare);
  const left = await sortInSlices(rows.slice(0, rows.length >> 1), compare, signal);
  const right = await sortInSlices(rows.slice(rows.length >> 1), compare, signal);
  let [inLeft, inRight] = [0, 0];
  const takeNext = (at: number): void => {
    const takesLeft =
      inRight === right.length || (inLeft < left.length && compare(left[inLeft], right[inRight]) <= 0);
    rows[at] = takesLeft ? left[inLeft++] : right[inRight++];
  };
  await forEachInSlices(rows.length, takeNext, { signal });
  return rows;
}

/** The indexes of the rows that pass the filter and the edits, in the order to show them. */
export async function arrangeRows(
  list: ResultList,
  { filter = '', sorting, edits }: { filter?: string; sorting?: Sorting; edits?: ListEdits },
  control: JobControl = {},
): Promise<number[]> {
  const filtered = await filterRows(list, filter, control);
  const rows = edits ? await applyEdits(list, filtered, edits, control) : filtered;
  const at = list.columns.findIndex((column) => column.key === sorting?.column);
  if (at < 0) return rows;

  const shown = (index: number): number | string => {
    const cell = list.row(index).cells[at];
    return typeof cell === 'object' ? cell.text : cell;
  };
  const { sortKey = shown } = list.columns[at];
  const keys = new Array<number | string>(list.length);
  await forEachInSlices(rows.length, (row) => (keys[rows[row]] = sortKey(rows[row])), control);

  const collator = new Intl.Collator(list.language, { numeric: true });
  const sign = sorting?.descending ? -1 : 1;
  const compare = (a: number, b: number): number => {
    const first = keys[a];
    const second = keys[b];
    const areNumbers = typeof first === 'number' && typeof second === 'number';
    return sign * (areNumbers ? first - second : collator.compare(String(first), String(second)));
  };
  return sortInSlices(rows, compare, control.signal);
}
