import type { ResultList } from '#core/results/list.ts';

export interface MenuEntry<Subject> {
  label: () => string;
  /** If it fails, the user is told why. */
  run: (subject: Subject) => unknown;
}

export interface ShownList {
  list: ResultList;
  /** The indexes of the rows as they are shown. */
  rows: readonly number[];
  address: string;
}

export interface ShownChart {
  title: string;
  axis: string;
  labels: string[];
  series: { label: string; values: number[] }[];
  toPng: () => Promise<Blob>;
}

/** A feature pushes to these in its `screen.ts`, and its entry shows in the menu of every list or chart. */
export const listMenuEntries: MenuEntry<ShownList>[] = [];
export const chartMenuEntries: MenuEntry<ShownChart>[] = [];

export interface ShownPicture {
  title: string;
  address: string;
  toPng: () => Promise<Blob>;
}

export const matrixMenuEntries: MenuEntry<ShownPicture>[] = [];
