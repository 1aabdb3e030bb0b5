/** The tools that look for dictionary words. */
import { analysisProblems } from '#core/analysis/problems.ts';
import { MOST_DIVIDED_LETTERS } from '#core/analysis/redivide.ts';
import { positionsOfHit, spanOfHit } from '#core/els/hits.ts';
import { spellWord } from '#core/els/query.ts';
import type { JobControl } from '#core/job.ts';
import { MOST_STEP } from '#core/lab/directions.ts';
import type { FoundWord, FoundWords } from '#core/lab/words-around.ts';
import { formatNumber } from '#core/messages.ts';
import { MAX_ROWS, type ResultCell, type ResultColumn } from '#core/results/list.ts';
import type { Report, ToolInput } from '#core/results/report.ts';
import { lastAtMost } from '#core/sorted.ts';
import type { MarkedWord } from '../addresses.ts';
import { searchEls } from '../els.ts';
import { loadLetterText, placeOfSpan, readPlace, spanOfRange, type Letters } from '../letters.ts';
import { matrixPreview, wordAt } from '../matrix.ts';
import type { Search } from '../study/searches.ts';
import { loadWordList } from '../word-lists.ts';
import { labMessages as m, labProblems } from './messages.ts';
import { inLab, markOf, readLabScope, readNumber, subjectOf, wordCell, type LabScope } from './scope.ts';

/** The whole text, whatever the range, with the dictionary of the field `words`. */
async function readWordScope(input: ToolInput, control: JobControl): Promise<LabScope> {
  const { letters } = await readLabScope(input, control);
  return {
    letters,
    span: spanOfRange(letters),
    wordList: await loadWordList(input.string('words'), letters.text),
  };
}

const readLeast = (input: ToolInput): number => readNumber(input, 'least', 1, 20);

function readSkip(input: ToolInput): number {
  return input.read('skip', (typed) => {
    if (!/^-?0*[1-9]\d{0,8}$/.test(typed)) throw labProblems.zeroSkip();
    return Number(typed);
  });
}

/** `centre` is the word that the others lie around, if any, with the width of its matrix. */
function wordsReport(
  letters: Letters,
  title: string,
  { words, expected }: FoundWords,
  centre?: MarkedWord & { width: number },
): Report {
  const length = Math.min(MAX_ROWS, words.length);
  const placing: [ResultColumn, (word: FoundWord) => ResultCell][] = centre
    ? [
        [{ key: 'distance', label: m.distance, numeric: true, fractionDigits: 1 }, (word) => word.distance],
        [{ key: 'slant', label: m.direction }, (word) => m[word.slant]],
        [{ key: 'skip', label: m.skip, numeric: true }, (word) => word.skip],
      ]
    : [];
  return {
    figures: [
      { label: m.found, value: formatNumber(words.length) },
      { label: m.expected, value: formatNumber(expected, expected < 100 ? 1 : 0) },
    ],
    preview: (index) =>
      matrixPreview(letters, centre ? [centre, words[index]] : [words[index]], centre?.width),
    list: {
      title,
      total: words.length,
      length,
      columns: [
        { key: 'word', label: m.word, width: 1.2 },
        { key: 'gloss', label: m.gloss, width: 2 },
        ...placing.map(([column]) => column),
        { key: 'place', label: m.place, width: 2, sortKey: (index: number) => words[index].start },
      ].map((column) => ({ ...column, sortable: length === words.length })),
      row(index) {
        const word = words[index];
        const span = spanOfHit(word, word.length);
        return {
          cells: [
            wordCell(letters, word.word),
            word.gloss,
            ...placing.map(([, cell]) => cell(word)),
            placeOfSpan(letters, span),
          ],
          subject: subjectOf(letters, span, word),
        };
      },
    },
  };
}

const MOST_READ = 10_000;

export const readAtSkip: Search = async (input, control) => {
  const scope = await readWordScope(input, control);
  const { letters } = scope;
  const start = input.read('start', (typed) => readPlace(letters, typed));
  const skip = readSkip(input);
  const room = Math.floor((skip > 0 ? letters.stream.length - 1 - start : start) / Math.abs(skip)) + 1;
  const count = Math.min(room, readNumber(input, 'count', 2, MOST_READ));
  const least = readLeast(input);
  const found = await inLab(scope, (api) => api.along(start, skip, count, least), control);

  const read = positionsOfHit({ start, skip }, count).map((position) => letters.stream.letter(position));
  const offsets = [0];
  for (const letter of read) offsets.push(offsets[offsets.length - 1] + letter.length);
  // Along a line, a word's distance is its place in the line.
  const hits = found.words.map(({ distance, length }) => ({
    from: offsets[distance],
    to: offsets[distance + length],
  }));
  return {
    ...wordsReport(letters, m.wordsAt(skip), found),
    passage: { ...wordCell(letters, read.join('')), hits },
  };
};

/** The sequence that the fields give or, without a start, the word's smallest skip in the range. */
async function readSequence(
  input: ToolInput,
  { letters }: LabScope,
  control: JobControl,
): Promise<MarkedWord & { length: number }> {
  const word = input.string('word');
  const codes = input.read('word', () => spellWord(letters.stream, word));
  if (input.has('start')) {
    const hit = { start: input.read('start', (typed) => readPlace(letters, typed)), skip: readSkip(input) };
    return input.read('start', () => {
      if (
        !positionsOfHit(hit, codes.length).every(
          (at, letter) => letters.stream.data.codes[at] === codes[letter],
        )
      )
        throw labProblems.notThere(word);
      return { ...hit, word, length: codes.length };
    });
  }
  const result = await searchEls(
    { letters, span: spanOfRange(letters, input.string('range')), word, limit: 1 },
    control,
  );
  return input.read('word', () => {
    if (!result.total) throw labProblems.noSequence(word);
    return { ...markOf(result, word, result.query, result.keys[0]), length: codes.length };
  });
}

/** Below this skip, a word's own matrix is too narrow to hold others, so it lies flat in ordinary rows. */
const LEAST_UPRIGHT_SKIP = 10;
const ORDINARY_WIDTH = 50;

export const wordsAround: Search = async (input, control) => {
  const scope = await readWordScope(input, control);
  const sequence = await readSequence(input, scope, control);
  const upright = Math.abs(sequence.skip) < LEAST_UPRIGHT_SKIP ? ORDINARY_WIDTH : Math.abs(sequence.skip);
  const width = input.has('width') ? readNumber(input, 'width', 2, scope.span.to) : upright;
  const [radius, step, least] = [
    readNumber(input, 'radius', 1, 30),
    readNumber(input, 'step', 1, MOST_STEP),
    readLeast(input),
  ];
  const found = await inLab(
    scope,
    (api) => api.around(positionsOfHit(sequence, sequence.length), width, radius, step, least),
    control,
  );
  return wordsReport(scope.letters, m.wordsAround(sequence.word), found, { ...sequence, width });
};

export const wordsThrough: Search = async (input, control) => {
  const scope = await readWordScope(input, control);
  const { letters } = scope;
  const position = input.read('start', (typed) => readPlace(letters, typed));
  let span = { from: position, to: position + 1 };
  if (input.string('target') === 'word') {
    const starts = (await loadLetterText(letters, control)).starts.word;
    const spaces = letters.stream.data.options.keepSpaces ? 1 : 0;
    const word = lastAtMost(
      starts.map((start, index) => start + index * spaces),
      position,
    );
    span = { from: starts[word] + word * spaces, to: starts[word + 1] + word * spaces };
  }
  const centre = wordAt(letters, { start: span.from, skip: 1 }, span.to - span.from);
  const [width, step, least] = [
    readNumber(input, 'width', 2, scope.span.to),
    readNumber(input, 'step', 1, MOST_STEP),
    readLeast(input),
  ];
  const found = await inLab(
    scope,
    (api) => api.through(positionsOfHit(centre, span.to - span.from), width, step, least),
    control,
  );
  return wordsReport(letters, m.wordsThrough(centre.word), found, { ...centre, width });
};

export const divideAnew: Search = async (input, control) => {
  const scope = await readWordScope(input, control);
  const { letters } = scope;
  const span = input.read('range', (range) => {
    const { from, to } = spanOfRange(letters, range);
    if (to - from > MOST_DIVIDED_LETTERS)
      throw analysisProblems.passageTooLong(to - from, MOST_DIVIDED_LETTERS);
    return { from, to };
  });
  const least = readLeast(input);
  const divisions = await inLab(scope, (api) => api.redivide(span, least), control);
  return divisions.ways[0]
    ? { divisions: { ...divisions, ...wordCell(letters, letters.stream.slice(span)) } }
    : { notes: [m.noDivision] };
};
