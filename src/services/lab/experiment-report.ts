import { SHUFFLE_UNITS } from '#core/analysis/shuffle.ts';
import { scriptOfLanguage } from '#core/gematria/systems.ts';
import type { JobControl } from '#core/job.ts';
import { valuesOf, type ExperimentRow } from '#core/lab/experiment.ts';
import { formatNumber } from '#core/messages.ts';
import { bookName } from '#core/references/books.ts';
import type { ResultList } from '#core/results/list.ts';
import type { ChartData, FollowUp, Report } from '#core/results/report.ts';
import { decodeOrRefuse } from '#formats/checked-text.ts';
import { readExperimentRows } from '#formats/experiment-rows.ts';
import type { ElsScope } from '../els.ts';
import { loadLetters, spanOfRange } from '../letters.ts';
import { library } from '../library.svelte.ts';
import { matrixPreview } from '../matrix.ts';
import type { Search } from '../study/searches.ts';
import { experimentProblems, experimentMessages as m, formatChance } from './experiment-messages.ts';
import { MOST_PERMUTATIONS, runExperiment, shuffledGround, type Experiment } from './experiment.ts';
import { listLeftOut } from './left-out.ts';
import { labMessages } from './messages.ts';
import type { Ground } from './proximity.ts';
import { inLab, markOf, queryOf, readLabScope, readNumber, wordCell } from './scope.ts';
import { changedConventions, droppedNames } from './sensitivity.ts';

interface Settings {
  rows: ExperimentRow[];
  permutations: number;
  seed: number;
}

const C_BARS = 25;

function valueChart(values: number[]): ChartData {
  const counts = new Array<number>(C_BARS).fill(0);
  for (const c of values) counts[Math.ceil(c * C_BARS - 1e-9) - 1]++;
  return {
    title: m.valuesOfC,
    axis: m.valuesOfC,
    labels: counts.map((_, bar) => formatNumber((bar + 1) / C_BARS, 2)),
    series: [
      { label: m.pairs, values: counts },
      { label: m.evenSpread, values: counts.map(() => values.length / C_BARS), kind: 'line' },
    ],
  };
}

const P_BARS = 30;

/** On a logarithmic scale that reaches down to the true pairing's P2. */
function pairingChart({ sample, p }: Experiment): ChartData {
  const depthOf = (value: number): number => -Math.log10(Math.max(Number.MIN_VALUE, value));
  const step =
    sample.reduce((most, value) => Math.max(most, depthOf(value)), Math.max(0.1, depthOf(p[1]))) /
    (P_BARS - 1);
  const counts = new Array<number>(P_BARS).fill(0);
  for (const value of sample) counts[Math.floor(depthOf(value) / step)]++;
  return {
    title: m.pairings,
    axis: m.pairingsAxis(formatChance(p[1])),
    labels: counts.map((_, bar) => formatChance(10 ** (-bar * step))),
    series: [{ label: m.pairings, values: counts }],
  };
}

function summary(experiment: Experiment, { permutations }: Settings): Report {
  const { pairs, p, ranks } = experiment;
  const values = valuesOf(pairs);
  return {
    figures: [
      { label: m.pairs, value: formatNumber(pairs.length) },
      { label: m.defined, value: formatNumber(values.length) },
      { label: m.bestRank, value: labMessages.rankOf(Math.min(...ranks), permutations) },
    ],
    table: {
      columns: [m.figure, 'P', m.rankAmong(permutations)],
      rows: p.map((value, at) => [`P${at + 1}`, formatChance(value), formatNumber(ranks[at])]),
    },
    charts: [valueChart(values), pairingChart(experiment)],
  };
}

/** The same rows on letters that should hold no code: shuffles, the next book, and the user's own texts. */
function controls(scope: ElsScope, settings: Settings): FollowUp[] {
  const { text, stream } = scope.letters;
  const on = (label: string, ground: (control: JobControl) => Ground | Promise<Ground>): FollowUp => ({
    label,
    run: async (control) => summary(await runExperiment(await ground(control), settings, control), settings),
  });
  const searched = [scope.span.from, scope.span.to - 1].map((position) =>
    stream.data.books.indexOf(stream.place(position).book),
  );
  const otherBook = text.books.at(searched[1] + 1) ?? (searched[0] ? text.books[0] : undefined);
  const others = library.texts.filter(
    (other) =>
      other.origin && other !== text && scriptOfLanguage(other.language) === scriptOfLanguage(text.language),
  );
  return [
    ...SHUFFLE_UNITS.map((unit) =>
      on(m[unit], ({ signal }) => shuffledGround(scope, unit, settings.seed, signal)),
    ),
    ...(otherBook
      ? [
          on(m.otherBook(bookName(otherBook.id)), () => ({
            ...scope,
            span: spanOfRange(scope.letters, otherBook.id),
          })),
        ]
      : []),
    ...others.map((other) =>
      on(m.otherText(other.abbreviation), async (control) => {
        const letters = await loadLetters(other, {}, control);
        return {
          letters,
          span: { from: 0, to: Math.min(letters.stream.length, scope.span.to - scope.span.from) },
        };
      }),
    ),
  ];
}

function pairList({ letters }: ElsScope, { pairs, design }: Experiment): ResultList {
  const valueOf = (index: number): number => valuesOf([pairs[index]]).at(0) ?? Infinity;
  return {
    title: m.title(letters.text.abbreviation),
    total: pairs.length,
    length: pairs.length,
    columns: [
      { key: 'row', label: labMessages.row, numeric: true, width: 0.4 },
      { key: 'name', label: m.name },
      { key: 'date', label: m.date },
      { key: 'c', label: 'c', sortKey: (index) => Math.min(2, valueOf(index)) },
    ],
    row(index) {
      const { row, name, date, proximity } = pairs[index];
      return {
        cells: [
          row + 1,
          wordCell(letters, design.typed[name]),
          wordCell(letters, design.typed[date]),
          proximity ? labMessages.rankOf(proximity.rank, proximity.of) : '–',
        ],
        subject: { text: letters.text.id, word: `${name}, ${date}` },
      };
    },
  };
}

/** Undefined on a plain-HTTP host, where the browser has no WebCrypto. */
async function sha256({ letters, span }: ElsScope): Promise<string | undefined> {
  if (!isSecureContext) return undefined;
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(letters.stream.slice(span)));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const REPORT = { kind: 'lectern-experiment', format: 1 };

export const experimentReport: Search = async (input, control) => {
  const scope = await readLabScope(input, control);
  const settings = {
    rows: input.read('rows', readExperimentRows),
    permutations: readNumber(input, 'permutations', 2, MOST_PERMUTATIONS),
    seed: readNumber(input, 'seed', 0, 2 ** 31 - 1),
  };
  const experiment = await runExperiment(scope, settings, control);
  const { design, pairs, p, ranks } = experiment;
  const hash = await sha256(scope);
  const record = {
    ...REPORT,
    text: scope.letters.text.id,
    range: input.string('range'),
    sha256: hash,
    ...settings,
    p,
    ranks,
    pairs,
    leftOut: design.excluded,
  };
  return {
    ...summary(experiment, settings),
    notes: [m.ranksNote],
    warnings: hash && input.has('sha256') && input.string('sha256') !== hash ? [m.otherLetters] : [],
    files: [
      {
        label: m.exportReport,
        name: 'experiment.json',
        content: new Blob([JSON.stringify(record, null, 1)], { type: 'application/json' }),
      },
    ],
    followUps: [
      ...controls(scope, settings),
      changedConventions(scope, experiment),
      droppedNames(scope, experiment),
      ...listLeftOut(scope.letters, design.excluded),
    ],
    list: pairList(scope, experiment),
    sorting: { column: 'row', descending: false },
    async preview(index) {
      const words = [pairs[index].name, pairs[index].date];
      const queries = words.map((word) => queryOf(scope, word, input));
      const meeting = (await inLab(scope, (api) => api.meetings(queries, 1), {})).at(0);
      if (!meeting) return { passages: [] };
      return matrixPreview(
        scope.letters,
        meeting.keys.map((key, at) => markOf(scope, words[at], queries[at], key)),
        meeting.width,
      );
    },
  };
};

const LARGEST_FILE_MB = 20;

export async function readExperimentFile(
  file: File,
): Promise<{ fields: Record<string, string>; warnings: Error[] }> {
  if (file.size > LARGEST_FILE_MB * 1e6) throw experimentProblems.tooLarge(LARGEST_FILE_MB);
  const { text, warnings } = await decodeOrRefuse(new Uint8Array(await file.arrayBuffer()));
  return { fields: fieldsOf(text), warnings };
}

/** From a table of rows, or from an exported report, which brings its settings too. */
function fieldsOf(text: string): Record<string, string> {
  if (!text.trimStart().startsWith('{')) return { rows: text };
  try {
    const record = JSON.parse(text) as typeof REPORT &
      Settings & { text: string; range: string; sha256?: string };
    if (record.kind !== REPORT.kind || record.format > REPORT.format) throw experimentProblems.notAReport();
    // The trailing commas keep a lone name of two words together.
    const rows = record.rows
      .map(({ names, dates }) => `${names.join(', ')},\t${dates.join(', ')},`)
      .join('\n');
    return {
      rows,
      text: record.text,
      range: record.range,
      sha256: record.sha256 ?? '',
      permutations: String(record.permutations),
      seed: String(record.seed),
    };
  } catch {
    throw experimentProblems.notAReport();
  }
}
