import { acrosticLetter } from '#core/analysis/patterns.ts';
import { HIT_ORDERS, type StretchFindings, type StretchQuery } from '#core/analysis/study.ts';
import type { UnitCounting } from '#core/gematria/find-value.ts';
import type { JobControl } from '#core/job.ts';
import { formatNumber } from '#core/messages.ts';
import { MAX_ROWS, type ResultColumn, type ResultList } from '#core/results/list.ts';
import type { FollowUp, Report, ToolInput } from '#core/results/report.ts';
import { lastAtMost } from '#core/sorted.ts';
import type { Span } from '#core/text/types.ts';
import { inShuffles } from '../shuffle-report.ts';
import { studyMessages as m } from './messages.ts';
import { acrossScope, inScope, type Scope } from './scope.ts';
import { countSizes, sizeChart, StretchView } from './stretch-view.ts';

export interface StretchRequest {
  scope: Scope;
  query: StretchQuery;
  counting: UnitCounting;
  /** What was looked for, for the list's title. */
  subject: string;
}

export const MOST_NAMED = 30;
const NEARBY = 10;

function nearbyValues({ scope, query, counting }: StretchRequest, own: number): FollowUp {
  const values = Array.from({ length: 2 * NEARBY + 1 }, (_, step) => own - NEARBY + step).filter(
    (value) => value > 0,
  );
  return {
    label: m.nearby,
    isAutomatic: true,
    async run(control) {
      const counts = await acrossScope(
        scope,
        values.length,
        (api, index) => api.count(scope.course, { ...query, value: values[index] } as StretchQuery, counting),
        control,
      );
      const others = counts.filter((_, index) => values[index] !== own);
      return {
        notes: [m.nearbyNote(others.reduce((a, b) => a + b) / others.length)],
        charts: [
          {
            title: m.nearby,
            axis: m.value,
            labels: values.map((value) => formatNumber(value)),
            series: [{ label: m.found, values: counts }],
          },
        ],
      };
    },
  };
}

function chanceOf(request: StretchRequest): FollowUp[] {
  const { scope, query, counting } = request;
  if (query.kind === 'value') return [nearbyValues(request, query.value)];
  // These look up the text's own words, and make no claim of a pattern.
  if (query.kind === 'pointed' || query.kind === 'related') return [];
  return [
    inShuffles((trials, control) =>
      acrossScope(
        scope,
        trials,
        (api, trial) => api.countInShuffle(scope.course, query, counting, trial),
        control,
      ),
    ),
  ];
}

function listOf(request: StretchRequest, findings: StretchFindings, view: StretchView): ResultList {
  const { from, to, values, counts, total } = findings;
  const { text } = request.scope.letters;
  const isWhole = total === from.length;
  const countColumns: ResultColumn[] = counts
    ? [
        {
          key: 'count',
          label: m.frequency,
          numeric: true,
          descendingFirst: true,
          sortable: isWhole,
          sortKey: (index) => counts[index],
        },
      ]
    : [];
  return {
    title: m.title(request.subject, text.abbreviation),
    total,
    length: from.length,
    columns: [
      {
        key: 'found',
        label: m.wording,
        width: 2.6,
        sortKey: (index) => view.spelling({ from: from[index], to: to[index] }).text,
      },
      {
        key: 'place',
        label: counts ? m.firstPlace : m.place,
        width: 2,
        sortKey: (index) => view.reading.position(from[index]),
      },
      {
        key: 'letters',
        label: m.letters,
        numeric: true,
        width: 0.8,
        descendingFirst: true,
        sortKey: (index) => to[index] - from[index],
      },
      { key: 'value', label: m.value, numeric: true, width: 0.8, sortKey: (index) => values[index] || 0 },
      ...countColumns,
    ],
    row(index) {
      const stretch = { from: from[index], to: to[index] };
      const value = values[index] || undefined;
      return {
        cells: [
          view.spelling(stretch, request.query.kind === 'pointed'),
          view.place(stretch),
          stretch.to - stretch.from,
          value ?? '–',
          ...(counts ? [counts[index]] : []),
        ],
        subject: view.subject(stretch, value),
      };
    },
  };
}

/** The letters that spell an acrostic. */
function pickedLetters({ query }: StretchRequest, view: StretchView, { from }: Span): number[] | undefined {
  if (query.kind !== 'acrostic') return undefined;
  const starts = view.reading.starts(query.unit);
  return query.spellings[0].map((_, step) => acrosticLetter(starts, lastAtMost(starts, from) + step, query));
}

/** Runs a search whose hits are stretches. The fields `distinct` and `sort` decide which are listed. */
export async function stretchReport(
  request: StretchRequest,
  input: ToolInput,
  control: JobControl,
): Promise<Report> {
  const { scope, query, counting } = request;
  const order = input.choice('sort', HIT_ORDERS);
  const distinct = input.choice('distinct', ['', 'spellings', 'stems']) || undefined;
  const findings = await inScope(
    scope,
    (api) => api.find(scope.course, query, counting, { limit: MAX_ROWS, order, distinct }),
    control.signal,
  );
  const { found, total, candidates, unvalued, from, to } = findings;
  const view = new StretchView(scope);
  const isByLength = (query.kind === 'palindrome' || query.kind === 'steps') && total > 0;

  return {
    figures: [
      { label: m.found, value: formatNumber(found) },
      ...(distinct ? [{ label: m.different, value: formatNumber(total) }] : []),
      ...(candidates && found ? [{ label: m.howCommon, value: m.oneIn(candidates / found) }] : []),
    ],
    notes: isByLength && total > from.length ? [m.keptOnly] : [],
    warnings: candidates && unvalued.length ? [m.neverMatched(unvalued.slice(0, MOST_NAMED))] : [],
    charts: isByLength
      ? [
          sizeChart(
            countSizes(from.length, (index) => to[index] - from[index]),
            m.letters,
            m.found,
          ),
        ]
      : [],
    followUps: chanceOf(request),
    list: listOf(request, findings, view),
    sorting: { column: order, descending: order === 'letters' },
    preview(index) {
      const stretch = { from: from[index], to: to[index] };
      return view.preview([stretch], pickedLetters(request, view, stretch));
    },
  };
}
