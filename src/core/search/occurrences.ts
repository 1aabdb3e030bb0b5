import { MAX_ROWS } from '../results/list.ts';
import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import { LineWriter, type PackedLines } from './lines.ts';
import { byNeighbours, type Side } from './neighbours.ts';
import type { Corpus } from './terms.ts';

/** A hit, as offsets from the start of its unit. */
export interface Occurrence extends Span {
  unit: number;
}

export interface ContextOptions {
  /** The words on each side. */
  width: number;
  /** Without a side, lines come in the order of the text. */
  side?: Side;
}

function tokenAt({ index, books = [] }: Corpus, unit: number, offset: number): number {
  const at = index.bookOfUnit(unit);
  const firstUnit = index.data.bookUnits[at];
  const { tokenStarts, unitStarts } = books[at];
  return index.data.unitTokens[firstUnit] + lastAtMost(tokenStarts, unitStarts[unit - firstUnit] + offset);
}

export function occurrenceOf({ index, books = [] }: Corpus, first: number, last: number): Occurrence {
  const unit = index.unitOfToken(first);
  const at = index.bookOfUnit(unit);
  const firstUnit = index.data.bookUnits[at];
  const { tokenStarts, tokenLengths, unitStarts } = books[at];
  const [base, start] = [index.data.unitTokens[firstUnit], unitStarts[unit - firstUnit]];
  return {
    unit,
    from: tokenStarts[first - base] - start,
    to: tokenStarts[last - base] + tokenLengths[last - base] - start,
  };
}

/** The first occurrences in the order asked for, each among its neighbours, and the token of each. */
export function linesInContext(
  corpus: Corpus,
  occurrences: readonly Occurrence[],
  { width, side }: ContextOptions,
): { lines: PackedLines; tokens: Uint32Array } {
  const order = [...occurrences.keys()];
  if (side) {
    const edges = occurrences.map(({ unit, from, to }) =>
      tokenAt(corpus, unit, side === 'left' ? from : to - 1),
    );
    const compare = byNeighbours(corpus.index, corpus.language, side);
    order.sort((a, b) => compare(edges[a], edges[b]));
  }
  const kept = order.slice(0, MAX_ROWS).map((at) => occurrences[at]);
  const writer = new LineWriter(corpus);
  for (const hit of kept) writer.add(hit.unit, [hit], width);
  return {
    lines: writer.finish(),
    tokens: Uint32Array.from(kept, ({ unit, from }) => tokenAt(corpus, unit, from)),
  };
}
