import { clearRangeOf, widestFirst, type ClearRanges } from '#core/els/clear-range.ts';
import { lowestPosition, skipSize, spanOfHit, unpackHit } from '#core/els/hits.ts';
import { defineMessages, formatNumber } from '#core/messages.ts';
import { placeLabel } from '#core/references/labels.ts';
import { rangeToOsis } from '#core/references/osis.ts';
import { MAX_ROWS, type ResultList, type ResultRow } from '#core/results/list.ts';
import { findClearRanges, findEarliest, type ElsResult } from './els.ts';
import { rangeOfSpan } from './letters.ts';

export const elsListMessages = defineMessages('elsList', {
  title: (word: string, text: string) => `${word} in ${text}`,
  skip: 'Skip',
  direction: 'Direction',
  positions: 'Positions',
  verses: 'Verses',
  clearRange: 'Clear range',
  forwards: 'Forwards',
  backwards: 'Backwards',
  wholeRange: 'All',
  noRange: 'None',
});
const m = elsListMessages;

export const ELS_ORDERS = ['skip', 'position', 'range'] as const;
export type ElsOrder = (typeof ELS_ORDERS)[number];

async function keptKeys(
  result: ElsResult,
  ranges: ClearRanges,
  order: ElsOrder,
  signal?: AbortSignal,
): Promise<Float64Array> {
  if (result.total === result.keys.length || order === 'skip') return result.keys;
  return order === 'position' ? findEarliest(result, signal) : widestFirst(ranges, result.keys, MAX_ROWS);
}

/** A search's hits as a result list. If there are too many to keep, `order` decides which are kept. */
export async function listHits(
  result: ElsResult,
  order: ElsOrder,
  signal?: AbortSignal,
): Promise<ResultList> {
  const { letters, span, query, word } = result;
  const { stream, text } = letters;
  const ranges = await findClearRanges(result, signal);
  const keys = await keptKeys(result, ranges, order, signal);
  const between = (from: number, to: number): string =>
    `${formatNumber(span.from + from)}–${formatNumber(span.from + to - 1)}`;
  const clearWidth = (index: number): number => {
    const clear = clearRangeOf(ranges, keys[index]);
    return clear ? clear.to - clear.from : 0;
  };

  const row = (index: number): ResultRow => {
    const hit = unpackHit(keys[index], query.word.length);
    const { from, to } = spanOfHit(hit, query.word.length);
    const verses = rangeOfSpan(letters, { from: span.from + from, to: span.from + to });
    const clear = clearRangeOf(ranges, keys[index]);
    const isWhole = clearWidth(index) === span.to - span.from;
    return {
      cells: [
        Math.abs(hit.skip),
        hit.skip > 0 ? m.forwards : m.backwards,
        between(from, to),
        placeLabel(text, verses),
        isWhole ? m.wholeRange : clear ? between(clear.from, clear.to) : m.noRange,
      ],
      subject: {
        text: text.id,
        ref: rangeToOsis(verses),
        word,
        sequence: { start: span.from + hit.start, skip: hit.skip, options: stream.data.options },
      },
    };
  };

  return {
    title: m.title(word, text.abbreviation),
    total: result.total,
    length: keys.length,
    row,
    columns: [
      { key: 'skip', label: m.skip, numeric: true, width: 0.9, sortKey: (index) => skipSize(keys[index]) },
      { key: 'direction', label: m.direction, width: 1.4, sortable: false },
      { key: 'position', label: m.positions, width: 1.8, sortKey: (index) => lowestPosition(keys[index]) },
      { key: 'verses', label: m.verses, width: 2, sortable: false },
      { key: 'range', label: m.clearRange, width: 1.8, descendingFirst: true, sortKey: clearWidth },
    ],
  };
}
