import { LEVELS } from '#core/analysis/letter-text.ts';
import { alphabetRanks } from '#core/analysis/symmetries.ts';
import { FIGURES, levelsBelow, type Figure } from '#core/analysis/tables.ts';
import { countLetters } from '#core/els/expected.ts';
import { letterValue, type Totals } from '#core/gematria/value.ts';
import type { JobControl } from '#core/job.ts';
import { formatNumber } from '#core/messages.ts';
import { placeLabel } from '#core/references/labels.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import type { Report, ToolInput } from '#core/results/report.ts';
import type { Span } from '#core/text/types.ts';
import { studyMessages as m } from './messages.ts';
import { inScope, readCounting, readScope } from './scope.ts';
import type { Search } from './searches.ts';
import { MOST_NAMED } from './stretch-report.ts';
import { sizeChart, StretchView } from './stretch-view.ts';

const MOST_CHARTED = 60;

export const letterFrequencies: Search = async (input, control) => {
  const scope = await readScope(input, control);
  const { system } = await readCounting(input, scope);
  const { alphabet, codes } = scope.letterText;
  const { from, to } = scope.course.span;
  const { language, direction, abbreviation } = scope.letters.text;
  const counts = countLetters(codes.subarray(from, to), alphabet.length);
  const ranks = alphabetRanks(alphabet);
  const used = [...alphabet.keys()].filter((code) => counts[code]).sort((a, b) => ranks[a] - ranks[b]);
  const charted =
    used.length > MOST_CHARTED ? used.toSorted((a, b) => counts[b] - counts[a]).slice(0, MOST_CHARTED) : used;
  return {
    figures: [{ label: m.letters, value: formatNumber(to - from) }],
    charts: [
      {
        title: m.frequency,
        axis: m.letter,
        labels: charted.map((code) => alphabet[code]),
        series: [{ label: m.frequency, values: charted.map((code) => counts[code]) }],
      },
    ],
    sorting: { column: 'letter', descending: false },
    list: {
      title: m.title(m.letters, abbreviation),
      total: used.length,
      length: used.length,
      columns: [
        { key: 'letter', label: m.letter, sortKey: (index) => index },
        { key: 'count', label: m.frequency, numeric: true, descendingFirst: true },
        { key: 'share', label: m.share, numeric: true, descendingFirst: true, fractionDigits: 2 },
        { key: 'value', label: m.value, numeric: true },
      ],
      row(index) {
        const [letter, count] = [alphabet[used[index]], counts[used[index]]];
        return {
          cells: [
            { text: letter, language, direction },
            count,
            (100 * count) / (to - from),
            letterValue(system, letter) ?? '–',
          ],
          subject: {},
        };
      },
    },
  };
};

function totalFigures({ value, letters, words, verses, chapters = 0 }: Totals): Report['figures'] {
  const figures: [string, number][] = [
    [m.value, value],
    [m.letters, letters],
    [m.word, words],
    [m.verse, verses],
    [m.chapter, chapters],
  ];
  return figures.map(([label, figure]) => ({ label, value: formatNumber(figure) }));
}

/** The totals of a range, and a row for each of its words, verses, chapters or books. */
export async function unitTable(
  input: ToolInput,
  control: JobControl,
  level = input.choice('level', LEVELS),
): Promise<Report> {
  const scope = await readScope(input, control);
  const counting = await readCounting(input, scope);
  const order = input.choice('sort', FIGURES);
  const picking = { limit: MAX_ROWS, order, descending: order !== 'from' };
  const [{ total, columns, sizes, unvalued }, totals] = await inScope(
    scope,
    (api) =>
      Promise.all([
        api.table(scope.course, level, counting, picking),
        api.totalsOfSpan(scope.course.span, counting),
      ]),
    control.signal,
  );
  const view = new StretchView(scope);
  const figures = [
    'value',
    'letters',
    ...levelsBelow(level),
    ...(level === 'book' ? [] : ['frequency']),
  ] as Exclude<Figure, 'from'>[];
  const stretchOf = (index: number): Span => ({
    from: columns.from[index],
    to: columns.from[index] + columns.letters[index],
  });
  const placeOf = (stretch: Span): string => {
    const { book, chapter } = view.range(stretch).first;
    if (level === 'word' || level === 'verse') return view.place(stretch);
    const point = level === 'book' ? { book } : { book, chapter };
    return placeLabel(scope.letters.text, { first: point, last: point });
  };
  const wording =
    level === 'word' ? [{ key: 'wording', label: m.wording, width: 1.5, sortable: total <= MAX_ROWS }] : [];
  const rows = [...columns.from.keys()];
  const chart =
    level !== 'word' && total <= MOST_CHARTED + 10
      ? {
          title: m.letters,
          axis: m[level],
          labels: rows.map((index) => placeOf(stretchOf(index))),
          series: [{ label: m.letters, values: [...columns.letters] }],
        }
      : sizeChart(sizes, level === 'word' ? m.letters : m.word, m[level]);

  return {
    figures: totalFigures(totals),
    warnings: unvalued.length ? [m.leftOutOfValues(unvalued.slice(0, MOST_NAMED))] : [],
    charts: [chart],
    sorting: { column: order, descending: picking.descending },
    preview: (index) => view.preview([stretchOf(index)]),
    list: {
      title: m.title(m[level], scope.letters.text.abbreviation),
      total,
      length: rows.length,
      columns: [
        ...wording,
        {
          key: 'from',
          label: level === 'word' ? m.firstPlace : m.place,
          width: 2,
          sortKey: (index) => columns.from[index],
        },
        ...figures.map((key) => ({
          key,
          label: m[key],
          numeric: true,
          descendingFirst: true,
          sortKey: (index: number) => columns[key][index],
        })),
      ],
      row: (index) => ({
        cells: [
          ...wording.map(() => view.spelling(stretchOf(index))),
          placeOf(stretchOf(index)),
          ...figures.map((key) => columns[key][index]),
        ],
        subject: view.subject(stretchOf(index), columns.value[index]),
      }),
    },
  };
}
