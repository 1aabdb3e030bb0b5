import { getContext, setContext } from 'svelte';
import type { ResultList, RowSubject } from '#core/results/list.ts';

/** What a result list needs from the app around it. */
export interface ListHost {
  /** The tools that can take a row. */
  actionsFor(subject: RowSubject): { label: string; address: string }[];
  save(list: { name: string; address: string; total: number }): Promise<void>;
  asCsv(list: ResultList, rows: readonly number[]): Promise<Blob>;
}

const HOST = Symbol('list host');

export const provideListHost = (host: ListHost): ListHost => setContext(HOST, host);
export const useListHost = (): ListHost => getContext(HOST);
