import { clearRangeOf, type ClearRanges } from '#core/els/clear-range.ts';
import { lowestPosition, skipSize } from '#core/els/hits.ts';
import type { ElsQuery } from '#core/els/query.ts';
import type { JobControl } from '#core/job.ts';
import { BEST_MATRIX, type Table } from '#core/lab/best-matrix.ts';
import { highestOf, lineOf } from '#core/lab/cylinder.ts';
import { SEQUENCES_PER_WORD, type Meeting } from '#core/lab/meetings.ts';
import { LEAST_LETTERS } from '#core/lab/perturbed.ts';
import { formatNumber } from '#core/messages.ts';
import type { FollowUp, Report, ToolInput } from '#core/results/report.ts';
import type { Span } from '#core/text/types.ts';
import type { MarkedWord } from '../addresses.ts';
import { findClearRanges, SHUFFLES, type ElsScope } from '../els.ts';
import { placeOfSpan } from '../letters.ts';
import { matrixPreview } from '../matrix.ts';
import { shuffleMessages } from '../shuffle-report.ts';
import type { Search } from '../study/searches.ts';
import { labMessages as m, labProblems } from './messages.ts';
import { measurePair } from './proximity.ts';
import { acrossLab, inLab, labPool, markOf, queryOf, readLabScope, subjectOf } from './scope.ts';

interface Company {
  scope: ElsScope;
  words: string[];
  queries: ElsQuery[];
  /** How many sequences each word has, up to the most that any tool takes. */
  counts: number[];
}

async function readCompany(input: ToolInput, most: number, control: JobControl): Promise<Company> {
  const scope = await readLabScope(input, control);
  const typed = input.string('word');
  const words = typed.split(typed.includes(',') ? /\s*,\s*/ : /\s+/).filter(Boolean);
  const queries = input.read('word', () => {
    if (words.length < 2 || words.length > most) throw labProblems.wordCount(2, most);
    return words.map((word) => queryOf(scope, word, input));
  });
  return {
    scope,
    words,
    queries,
    counts: await inLab(scope, (api) => api.occurrences(queries, BEST_MATRIX.sequences), control),
  };
}

const absentWords = ({ words, counts }: Company): string[] => words.filter((_, index) => !counts[index]);
const marksOf = ({ scope, words, queries }: Company, keys: number[]): MarkedWord[] =>
  keys.map((key, at) => markOf(scope, words[at], queries[at], key));

function spanOf({ scope, queries }: Company, keys: number[]): Span {
  const lines = keys.map((key, at) => lineOf(key, queries[at].word.length));
  return {
    from: scope.span.from + Math.min(...lines.map(({ lowest }) => lowest)),
    to: scope.span.from + Math.max(...lines.map(highestOf)) + 1,
  };
}

function amongPerturbations({ scope, words }: Company): FollowUp {
  return {
    label: m.proximity,
    isAutomatic: true,
    async run(control) {
      const { proximity, closenesses } = await measurePair(scope, words, control);
      if (!proximity) return { notes: [m.noProximity] };
      const series = [false, true].map((unmoved) => ({
        label: unmoved ? m.unmoved : m.moved,
        values: closenesses.map(({ isUnmoved, value }) => (isUnmoved === unmoved ? value : 0)),
      }));
      return {
        figures: [{ label: m.proximity, value: `${proximity.rank}/${proximity.of}` }],
        notes: [m.proximityNote(proximity.rank, proximity.of)],
        charts: [
          {
            title: m.perturbations,
            axis: m.perturbations,
            labels: closenesses.map((_, index) => String(index + 1)),
            series,
          },
        ],
      };
    },
  };
}

function amongShuffles({ scope, queries }: Company, distance: number): FollowUp {
  return {
    label: m.amongShuffles,
    isAutomatic: true,
    async run(control) {
      const closest = await acrossLab(
        scope,
        SHUFFLES,
        (api, trial) => api.meetings(queries, 1, trial),
        control,
      );
      const closer = closest.filter((meetings) =>
        meetings.some((meeting) => meeting.distance <= distance),
      ).length;
      return {
        figures: [{ label: m.amongShuffles, value: m.rankOf(closer + 1, SHUFFLES + 1) }],
        notes: [m.closerShuffles(closer, SHUFFLES)],
      };
    },
  };
}

function commonClearRange({ scope }: Company, ranges: ClearRanges[], { keys }: Meeting): string {
  const spans = keys.map((key, at) => clearRangeOf(ranges[at], key) ?? { from: 0, to: 0 });
  const [from, to] = [Math.max(...spans.map((span) => span.from)), Math.min(...spans.map((span) => span.to))];
  return from < to
    ? `${formatNumber(scope.span.from + from)}–${formatNumber(scope.span.from + to - 1)}`
    : m.none;
}

const MEETINGS_LISTED = 100;

export const searchNeighbourhood: Search = async (input, control) => {
  const company = await readCompany(input, 3, control);
  const { scope, words, queries } = company;
  if (absentWords(company).length) return { warnings: [m.absent(absentWords(company))] };
  const meetings = await inLab(scope, (api) => api.meetings(queries, MEETINGS_LISTED), control);
  const ranges = await Promise.all(
    queries.map((query, at) =>
      findClearRanges(
        {
          ...scope,
          query: { ...query, maxSkip: Math.max(...meetings.map(({ keys }) => skipSize(keys[at]))) },
        },
        control.signal,
      ),
    ),
  );
  const isMeasurable = words.length === 2 && queries.every(({ word }) => word.length >= LEAST_LETTERS);
  return {
    figures: [{ label: m.leastDistance, value: formatNumber(meetings[0].distance) }],
    notes: [m.meetingsNote(SEQUENCES_PER_WORD)],
    followUps: [isMeasurable ? amongPerturbations(company) : amongShuffles(company, meetings[0].distance)],
    sorting: { column: 'distance', descending: false },
    preview: (index) =>
      matrixPreview(scope.letters, marksOf(company, meetings[index].keys), meetings[index].width),
    list: {
      title: m.meetingsOf(words),
      total: meetings.length,
      length: meetings.length,
      columns: [
        { key: 'distance', label: 'δ', numeric: true, width: 0.6 },
        { key: 'width', label: m.width, numeric: true, width: 0.8 },
        { key: 'skips', label: m.skips },
        {
          key: 'positions',
          label: m.positions,
          width: 1.3,
          sortKey: (index) => spanOf(company, meetings[index].keys).from,
        },
        { key: 'place', label: m.place, width: 1.7, sortable: false },
        { key: 'range', label: m.clearRange, width: 1.5, sortable: false },
      ],
      row(index) {
        const { keys, width, distance } = meetings[index];
        const span = spanOf(company, keys);
        const positions = keys.map((key) => formatNumber(scope.span.from + lowestPosition(key))).join('; ');
        return {
          cells: [
            distance,
            width,
            keys.map(skipSize).join('; '),
            positions,
            placeOfSpan(scope.letters, span),
            commonClearRange(company, ranges, meetings[index]),
          ],
          subject: { ...subjectOf(scope.letters, span), word: words.join(', ') },
        };
      },
    },
  };
};

const FIRST_BOUND = 50;
const SHARES_PER_WORKER = 4;
const TABLE_SHUFFLES = 19;
const cellsOf = ({ rows, columns }: Table): number => rows * columns;

/** Small bounds are quick to rule out, so the bound doubles until a table fits. */
async function findTable({ scope, queries }: Company, control: JobControl): Promise<Table | undefined> {
  const of = labPool.size * SHARES_PER_WORKER;
  for (let cells = FIRST_BOUND; cells <= BEST_MATRIX.cells; cells *= 2) {
    const tables = await acrossLab(
      scope,
      of,
      (api, index) => api.table(queries, cells, { index, of }),
      control,
    );
    // The same table wins however the work was shared.
    const [best] = tables
      .flatMap((table) => table ?? [])
      .sort((a, b) => cellsOf(a) - cellsOf(b) || a.keys[0] - b.keys[0]);
    if (best) return best;
  }
  return undefined;
}

export const searchBestMatrix: Search = async (input, control): Promise<Report> => {
  const given = await readCompany(input, BEST_MATRIX.words, control);
  if (absentWords(given).length) return { warnings: [m.absent(absentWords(given))] };
  // The rarest word leads: it has the fewest places to try, and the widest skips to rule widths out.
  const order = [...given.words.keys()].sort(
    (a, b) =>
      given.counts[a] - given.counts[b] || given.queries[b].word.length - given.queries[a].word.length,
  );
  const company = {
    ...given,
    words: order.map((at) => given.words[at]),
    queries: order.map((at) => given.queries[at]),
  };
  const { scope, queries } = company;
  const bounds = m.tableBounds(BEST_MATRIX.sequences, BEST_MATRIX.width, BEST_MATRIX.cells);
  const table = await findTable(company, control);
  if (!table) return { warnings: [m.noTable], notes: [bounds] };

  const marks = marksOf(company, table.keys);
  const chance: FollowUp = {
    label: shuffleMessages.label,
    isAutomatic: true,
    async run(control) {
      const tables = await acrossLab(
        scope,
        TABLE_SHUFFLES,
        (api, trial) => api.table(queries, cellsOf(table), { index: 0, of: 1 }, trial),
        control,
      );
      return { notes: [m.tablesInShuffles(tables.filter(Boolean).length, TABLE_SHUFFLES)] };
    },
  };
  return {
    figures: [
      { label: m.cells, value: formatNumber(cellsOf(table)) },
      { label: m.size, value: `${table.rows} × ${table.columns}` },
      { label: m.width, value: formatNumber(table.width) },
    ],
    notes: [`${placeOfSpan(scope.letters, spanOf(company, table.keys))}.`, bounds],
    followUps: [chance],
    matrix: matrixPreview(scope.letters, marks, table.width),
    table: {
      columns: [m.word, m.skip, m.position],
      rows: marks.map(({ word, skip, start }) => [word, formatNumber(skip), formatNumber(start)]),
    },
  };
};
