import type { GlossedWord } from '#core/analysis/word-list.ts';
import { forEachInSlices, type JobControl } from '#core/job.ts';
import { LEAST_LETTERS } from '#core/lab/perturbed.ts';
import type { Proximity } from '#core/lab/proximity.ts';
import { formatNumber } from '#core/messages.ts';
import type { Report } from '#core/results/report.ts';
import { lettersOf } from '#core/text/letters.ts';
import type { ElsScope } from '../els.ts';
import { matrixPreview } from '../matrix.ts';
import type { Search } from '../study/searches.ts';
import { loadWordList } from '../word-lists.ts';
import { listLeftOut, type LeftOut } from './left-out.ts';
import { labMessages as m, labProblems } from './messages.ts';
import { prepared, proximityPool, spellMeasurable } from './proximity.ts';
import { inLab, markOf, queryOf, readLabScope, wordCell } from './scope.ts';

export type Partner = GlossedWord & Proximity;

export interface Sweep {
  /** Closest first. */
  partners: Partner[];
  leftOut: LeftOut[];
}

const WORDS_PER_TASK = 40;

/** Measures one word against many. `onPartial` is called with what is known so far. */
export async function sweep(
  scope: ElsScope,
  word: string,
  dictionary: readonly GlossedWord[],
  control: JobControl & { workers?: number; onPartial?: (sweep: () => Sweep) => void },
): Promise<Sweep> {
  const own = spellMeasurable(scope, word);
  const unfit: LeftOut[] = [];
  const candidates = new Map<string, GlossedWord & { codes: number[] }>();
  await forEachInSlices(
    dictionary.length,
    (index) => {
      const entry = dictionary[index];
      const codes = lettersOf(entry.word).map((letter) => scope.letters.stream.codeOf(letter));
      if (codes.includes(-1)) unfit.push({ word: entry.word, reason: 'foreign' });
      else if (codes.length < LEAST_LETTERS) unfit.push({ word: entry.word, reason: 'tooShort' });
      else if (!candidates.has(codes.join())) candidates.set(codes.join(), { ...entry, codes });
    },
    { signal: control.signal },
  );

  const entries = [...candidates.values()];
  const outcomes = new Array<Partner | LeftOut>(entries.length);
  const soFar = (): Sweep => ({
    partners: outcomes.filter((outcome) => 'rank' in outcome).sort((a, b) => a.rank / a.of - b.rank / b.of),
    leftOut: [...unfit, ...outcomes.filter((outcome) => 'reason' in outcome)],
  });
  await proximityPool.forEach(
    Math.ceil(entries.length / WORDS_PER_TASK),
    async (worker, task) => {
      const batch = entries.slice(task * WORDS_PER_TASK, (task + 1) * WORDS_PER_TASK);
      const { words, partnersOccur } = await (
        await prepared(worker, scope)
      ).measure(
        batch.map(({ codes }) => codes),
        [own],
      );
      if (!partnersOccur[0]) throw labProblems.noSequence(word);
      words.forEach(({ occurs, proximities: [proximity] }, index) => {
        const { word, gloss } = batch[index];
        outcomes[task * WORDS_PER_TASK + index] = proximity
          ? { word, gloss, ...proximity }
          : { word, reason: occurs ? 'undefinedPair' : 'absent' };
      });
      control.onPartial?.(soFar);
    },
    control,
    control.workers,
  );
  return soFar();
}

const SIGNIFICANT = 0.05;
const PARTIAL_EVERY_MS = 700;

export const sweepDictionary: Search = async (input, control) => {
  const scope = await readLabScope(input, control);
  const { letters } = scope;
  const word = input.string('word');
  input.read('word', () => spellMeasurable(scope, word));
  const dictionary = await loadWordList(input.string('words'), letters.text);

  const report = ({ partners, leftOut }: Sweep): Report => ({
    figures: [
      { label: m.measured, value: formatNumber(partners.length) },
      {
        label: m.significant,
        value: formatNumber(partners.filter(({ rank, of }) => rank / of <= SIGNIFICANT).length),
      },
      {
        label: m.expected,
        value: formatNumber(
          partners.reduce((sum, { of }) => sum + Math.floor(SIGNIFICANT * of) / of, 0),
          1,
        ),
      },
    ],
    notes: [m.sweepNote],
    followUps: listLeftOut(letters, leftOut),
    sorting: { column: 'c', descending: false },
    async preview(index) {
      const words = [word, partners[index].word];
      const queries = words.map((each) => queryOf(scope, each, input));
      const [{ keys, width }] = await inLab(scope, (api) => api.meetings(queries, 1), {});
      return matrixPreview(
        letters,
        keys.map((key, at) => markOf(scope, words[at], queries[at], key)),
        width,
      );
    },
    list: {
      title: m.sweepOf(word),
      total: partners.length,
      length: partners.length,
      columns: [
        { key: 'word', label: m.word },
        { key: 'gloss', label: m.gloss, width: 2 },
        { key: 'rank', label: m.rank, sortable: false },
        { key: 'c', label: 'c', numeric: true, fractionDigits: 3, sortKey: (index) => index },
      ],
      row(index) {
        const { word: partner, gloss, rank, of } = partners[index];
        return {
          cells: [wordCell(letters, partner), gloss, m.rankOf(rank, of), rank / of],
          subject: { text: letters.text.id, word: partner },
        };
      },
    },
  });

  let shownAt = performance.now();
  const onPartial = (soFar: () => Sweep): void => {
    if (performance.now() - shownAt < PARTIAL_EVERY_MS) return;
    input.publish(report(soFar()));
    shownAt = performance.now();
  };
  return report(await sweep(scope, word, dictionary.words, { ...control, onPartial }));
};
