import type { ContextOptions } from '#core/search/occurrences.ts';
import type { Sorting } from '#core/results/list.ts';
import type { AddressParams } from '#services/addresses.ts';

/** Changes some parameters of the screen's address. */
export type Change = (params: AddressParams) => void;

/** A whole number of the address, brought within its bounds. */
export function numberIn(
  params: URLSearchParams,
  name: string,
  least = 0,
  most = Infinity,
): number | undefined {
  const value = params.get(name) ?? '';
  return /^\d+$/.test(value) ? Math.max(least, Math.min(most, Number(value))) : undefined;
}

export const MOST_WIDTH = 50;
export const widthIn = (params: URLSearchParams): number => numberIn(params, 'width', 1, MOST_WIDTH) ?? 5;

/** `-count` is by count, descending. */
export const readSorting = (param: string | null): Sorting | undefined =>
  param ? { column: param.replace(/^-/, ''), descending: param.startsWith('-') } : undefined;

export const sortingParam = (sorting?: Sorting): string | undefined =>
  sorting && `${sorting.descending ? '-' : ''}${sorting.column}`;

export const sideOf = (sorting?: Sorting): ContextOptions['side'] =>
  sorting?.column === 'before' ? 'left' : sorting?.column === 'after' ? 'right' : undefined;

/** Adds an item to a list, or takes it out. */
export const toggled = <Item>(items: readonly Item[], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
