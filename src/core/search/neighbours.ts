import type { TextIndex } from './text-index.ts';

/** How many words decide the order of lines in context. */
const DEPTH = 3;

export type Side = 'left' | 'right';

/** Orders the hits that start (left) or end (right) at two tokens by the words beside them, nearest first. */
export function byNeighbours(
  index: TextIndex,
  language: string,
  side: Side,
): (a: number, b: number) => number {
  const { strings, ids } = index.forms;
  const collator = new Intl.Collator(language, { numeric: true });
  // Spellings are compared, since folding takes away the marks that make ñ or å letters of their own.
  const names = [...strings];
  index.spellings.strings.forEach((spelling, at) => (names[ids[at]] = spelling));
  const ranks = new Uint32Array(strings.length);
  [...ranks.keys()]
    .sort((a, b) => collator.compare(names[a], names[b]))
    .forEach((form, rank) => (ranks[form] = rank));
  const step = side === 'left' ? -1 : 1;
  const rankAt = (token: number): number =>
    token < 0 || token >= index.tokenCount ? -1 : ranks[ids[index.spellings.ids[token]]];
  return (a, b) => {
    let order = 0;
    for (let far = 1; far <= DEPTH && !order; far++) order = rankAt(a + far * step) - rankAt(b + far * step);
    return order;
  };
}
