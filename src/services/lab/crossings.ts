import { readWholeNumber } from '#core/analysis/problems.ts';
import { spanOfHit } from '#core/els/hits.ts';
import { spellWord } from '#core/els/query.ts';
import { letterValue } from '#core/gematria/value.ts';
import { CROSSING_FIELDS, MOST_DISTANCE, type CrossingQuery, type Sought } from '#core/lab/crossings.ts';
import { MOST_STEP, SLANTS } from '#core/lab/directions.ts';
import { formatNumber } from '#core/messages.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import { SPACE } from '#core/text/letters.ts';
import type { MarkedWord } from '../addresses.ts';
import { placeOfSpan } from '../letters.ts';
import { matrixPreview, wordAt } from '../matrix.ts';
import { inShuffles } from '../shuffle-report.ts';
import { studyMessages } from '../study/messages.ts';
import { readCounting } from '../study/scope.ts';
import type { Search } from '../study/searches.ts';
import { labMessages as m } from './messages.ts';
import { acrossLab, inLab, readLabScope, readNumber, subjectOf, wordCell } from './scope.ts';

const LARGEST_VALUE = 10_000;

export const searchCrossings: Search = async (input, control) => {
  const scope = await readLabScope(input, control);
  const { letters, span } = scope;
  const { system } = await readCounting(input, scope);
  const { alphabet } = letters.stream.data;
  const values = alphabet.map((letter) => letterValue(system, letter) ?? 0);
  const readSought = (name: string): Sought => {
    const slant = input.choice(`${name}Slant`, ['any', ...SLANTS]);
    const slants = slant === 'any' ? [...SLANTS] : [slant];
    return input.read(name, (typed) =>
      /^\d/.test(typed)
        ? { value: readWholeNumber(typed, 2, LARGEST_VALUE), values, slants }
        : { word: spellWord(letters.stream, typed), slants },
    );
  };
  const meeting = input.choice('meet', ['share', 'touch', 'within']);
  const query: CrossingQuery = {
    sought: [readSought('word'), readSought('other')],
    width: readNumber(input, 'width', 2, letters.stream.length),
    mostStep: readNumber(input, 'step', 1, MOST_STEP),
    distance:
      meeting === 'within' ? readNumber(input, 'distance', 1, MOST_DISTANCE) : Number(meeting === 'touch'),
  };
  const { total, rows } = await inLab(scope, (api) => api.crossings(query, MAX_ROWS), control);

  const field = (index: number, at: number): number => rows[index * CROSSING_FIELDS + at];
  const marks = (index: number): MarkedWord[] =>
    [0, 3].map((at) =>
      wordAt(
        letters,
        { start: span.from + field(index, at), skip: field(index, at + 1) },
        field(index, at + 2),
      ),
    );
  const sortable = total <= MAX_ROWS;
  const unvalued = query.sought.some((sought) => 'value' in sought)
    ? alphabet.filter((letter, code) => !values[code] && letter !== SPACE)
    : [];
  return {
    figures: [{ label: m.found, value: formatNumber(total) }],
    warnings: unvalued.length ? [studyMessages.neverMatched(unvalued)] : [],
    followUps: [
      inShuffles((trials, control) =>
        acrossLab(scope, trials, async (api, trial) => (await api.crossings(query, 0, trial)).total, control),
      ),
    ],
    sorting: { column: 'distance', descending: false },
    preview: (index) => matrixPreview(letters, marks(index), query.width),
    list: {
      title: m.crossingsOf(input.string('word'), input.string('other')),
      total,
      length: rows.length / CROSSING_FIELDS,
      columns: [
        { key: 'first', label: m.first, sortable },
        { key: 'second', label: m.second, sortable },
        { key: 'skips', label: m.skips, sortable: false },
        { key: 'distance', label: m.distance, numeric: true, sortKey: (index) => field(index, 6) },
        { key: 'place', label: m.place, width: 2, sortable, sortKey: (index) => field(index, 0) },
      ],
      row(index) {
        const [one, other] = marks(index);
        const own = spanOfHit(one, field(index, 2));
        return {
          cells: [
            wordCell(letters, one.word),
            wordCell(letters, other.word),
            `${one.skip}, ${other.skip}`,
            field(index, 6),
            placeOfSpan(letters, own),
          ],
          subject: subjectOf(letters, own, one),
        };
      },
    },
  };
};
