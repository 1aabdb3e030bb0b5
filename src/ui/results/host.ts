import { getContext, setContext } from 'svelte';
import type { ResultList, ResultRow, RowSubject } from '#core/results/list.ts';

/** What a result list needs from the app around it. */
export interface ListHost {
  /** The tools that can take a row. */
  actionsFor(subject: RowSubject): { label: string; address: string }[];
  save(list: { name: string; address: string; total: number }): Promise<void>;
  asCsv(list: ResultList, rows: readonly number[]): Promise<Blob>;
}

/** The rows of a list as it was shown, for stepping through them from another screen. */
export interface Trail {
  title: string;
  /** The address of the list. */
  origin: string;
  length: number;
  at: number;
  addressAt(at: number): string | undefined;
}

/** What can be done with a row. The way to the reader carries the row's hits, so that it marks them. */
export function actionsForRow(host: ListHost, { subject }: ResultRow): { label: string; address: string }[] {
  const hits = subject.found?.hits.map(({ from, to }) => `${from}-${to}`).join();
  return host.actionsFor(subject).map(({ label, address }) => ({
    label,
    address:
      hits && address.startsWith('#/read/')
        ? `${address}${address.includes('?') ? '&' : '?'}hl=${hits}`
        : address,
  }));
}

const HOST = Symbol('list host');

export const provideListHost = (host: ListHost): ListHost => setContext(HOST, host);
export const useListHost = (): ListHost => getContext(HOST);
