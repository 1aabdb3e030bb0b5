import { PAIR_FIELDS, type Pairs } from '#core/analysis/pairs.ts';
import { readWholeNumber } from '#core/analysis/problems.ts';
import { formatNumber } from '#core/messages.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import type { Report } from '#core/results/report.ts';
import type { Span } from '#core/text/types.ts';
import { inShuffles } from '../shuffle-report.ts';
import { studyMessages as m } from './messages.ts';
import { acrossScope, inScope, readScope, type Scope } from './scope.ts';
import type { Search } from './searches.ts';
import { countSizes, sizeChart, StretchView } from './stretch-view.ts';

function pairReport(scope: Scope, { total, rows }: Pairs, subject: string, lengthLabel: string): Report {
  const view = new StretchView(scope);
  const length = rows.length / PAIR_FIELDS;
  const side = (index: number, second: 0 | 1): Span => ({
    from: rows[index * PAIR_FIELDS + 2 * second],
    to: rows[index * PAIR_FIELDS + 2 * second + 1],
  });
  const sizeOf = (index: number): number => rows[index * PAIR_FIELDS + 4];
  // Of a cut list only the longest pairs are known, so no other order could pick from all.
  const sortable = length === total;
  return {
    figures: [{ label: m.pairs, value: formatNumber(total) }],
    notes: sortable ? [] : [m.keptOnly],
    charts: total ? [sizeChart(countSizes(length, sizeOf), lengthLabel, m.pairs)] : [],
    sorting: { column: 'length', descending: true },
    preview: (index) => view.preview([side(index, 0), side(index, 1)]),
    list: {
      title: m.title(subject, scope.letters.text.abbreviation),
      total,
      length,
      columns: [
        {
          key: 'length',
          label: lengthLabel,
          numeric: true,
          width: 0.7,
          descendingFirst: true,
          sortKey: sizeOf,
        },
        { key: 'first', label: m.firstPlace, width: 1.7, sortable, sortKey: (index) => side(index, 0).from },
        {
          key: 'second',
          label: m.secondPlace,
          width: 1.7,
          sortable,
          sortKey: (index) => side(index, 1).from,
        },
        { key: 'wording', label: m.wording, width: 3, sortable },
      ],
      row: (index) => ({
        cells: [
          sizeOf(index),
          view.place(side(index, 0)),
          view.place(side(index, 1)),
          view.spelling(side(index, 0)),
        ],
        subject: view.subject(side(index, 0)),
      }),
    },
  };
}

export const repeatedPassages: Search = async (input, control) => {
  const scope = await readScope(input, control);
  const least = input.read('least', (typed) => readWholeNumber(typed, 2, 100_000));
  const pairs = await inScope(scope, (api) => api.repeats(scope.course, least, MAX_ROWS), control.signal);
  return pairReport(scope, pairs, m.repeats, m.word);
};

export const mirroredPassages: Search = async (input, control) => {
  const scope = await readScope(input, control);
  const least = input.read('least', (typed) => readWholeNumber(typed, 3, 100_000));
  const pairs = await inScope(scope, (api) => api.mirrors(scope.course, least, MAX_ROWS), control.signal);
  const chance = inShuffles((trials, control) =>
    acrossScope(scope, trials, (api, trial) => api.mirrorsInShuffle(scope.course, least, trial), control),
  );
  return { ...pairReport(scope, pairs, m.mirrors, m.letters), followUps: [chance] };
};
