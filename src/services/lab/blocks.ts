import { lowestPosition, skipSize } from '#core/els/hits.ts';
import { blockLength } from '#core/lab/blocks.ts';
import { formatNumber } from '#core/messages.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import type { MarkedWord } from '../addresses.ts';
import { placeOfSpan } from '../letters.ts';
import { matrixPreview } from '../matrix.ts';
import { inShuffles } from '../shuffle-report.ts';
import type { Search } from '../study/searches.ts';
import { labMessages as m } from './messages.ts';
import { acrossLab, inLab, markOf, queryOf, readLabScope, readNumber, subjectOf } from './scope.ts';

export const searchBlocks: Search = async (input, control) => {
  const scope = await readLabScope(input, control);
  const { letters, span } = scope;
  const word = input.string('word');
  const maxSkip = readNumber(input, 'max', 2, 99_999_999);
  const query = input.read('word', () => queryOf(scope, word, input, maxSkip));
  const divisor = input.has('divisor') ? readNumber(input, 'divisor', 1, 99_999_999) : 1;
  const { all, total, keys } = await inLab(scope, (api) => api.blocks(query, divisor, MAX_ROWS), control);

  const marks = (index: number): MarkedWord[] =>
    keys.slice(2 * index, 2 * index + 2).map((key) => markOf(scope, word, query, key));
  const startOf = (index: number): number => span.from + lowestPosition(keys[2 * index]);
  const lengthOf = (index: number): number =>
    blockLength(keys[2 * index], keys[2 * index + 1], query.word.length);
  const sortable = total <= MAX_ROWS;
  return {
    figures: [
      { label: m.found, value: formatNumber(total) },
      ...(divisor > 1 ? [{ label: m.allBlocks, value: formatNumber(all) }] : []),
    ],
    followUps: [
      inShuffles((trials, control) =>
        acrossLab(
          scope,
          trials,
          async (api, trial) => (await api.blocks(query, divisor, 0, trial)).total,
          control,
        ),
      ),
    ],
    sorting: { column: 'skip', descending: false },
    preview: (index) => matrixPreview(letters, marks(index)),
    list: {
      title: m.blocksOf(word),
      total,
      length: keys.length / 2,
      columns: [
        { key: 'skip', label: m.skip, numeric: true, width: 0.6, sortKey: (index) => index },
        { key: 'positions', label: m.positions, width: 1.5, sortable, sortKey: startOf },
        { key: 'place', label: m.place, width: 2, sortable: false },
        { key: 'length', label: m.length, numeric: true, sortable, sortKey: lengthOf },
      ],
      row(index) {
        const block = { from: startOf(index), to: startOf(index) + lengthOf(index) + 1 };
        return {
          cells: [
            skipSize(keys[2 * index]),
            `${formatNumber(block.from)}–${formatNumber(block.to - 1)}`,
            placeOfSpan(letters, block),
            lengthOf(index),
          ],
          subject: subjectOf(letters, block, marks(index)[0]),
        };
      },
    },
  };
};
