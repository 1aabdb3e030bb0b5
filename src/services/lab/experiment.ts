import { shuffledPositions, type ShuffleUnit } from '#core/analysis/shuffle.ts';
import { spellWord } from '#core/els/query.ts';
import { stage, type JobControl } from '#core/job.ts';
import { crossPairings, designExperiment, figuresOf, truePairs } from '#core/lab/experiment.ts';
import type { Design, ExperimentPair, ExperimentRow, ProximityOf } from '#core/lab/experiment.ts';
import { PAIRINGS_PER_BATCH } from '#core/lab/statistics.ts';
import { Random } from '#core/random.ts';
import type { ElsScope } from '../els.ts';
import { loadLetterText } from '../letters.ts';
import { prepared, proximityPool, type Ground } from './proximity.ts';

export const MOST_PERMUTATIONS = 100_000_000;
const NAMES_PER_TASK = 3;
const BATCHES_PER_TASK = 10;

export async function shuffledGround(
  scope: ElsScope,
  unit: ShuffleUnit,
  seed: number,
  signal?: AbortSignal,
): Promise<Ground> {
  const text = await loadLetterText(scope.letters, { signal });
  const positions = shuffledPositions(text, scope.span, unit, new Random(seed));
  const codes = new Uint16Array(positions.length).map(
    (_, at) => scope.letters.stream.data.codes[positions[at]],
  );
  return { ...scope, shuffle: { name: `${unit} ${seed}`, codes } };
}

type Control = JobControl & { workers?: number };

/** Measures each group's names against its dates. Also tells which words have no sequence. */
export async function measureRows(
  ground: Ground,
  groups: readonly ExperimentRow[],
  control: Control,
  expectation?: number,
): Promise<{ proximityOf: ProximityOf; absent: Set<string> }> {
  const spell = (word: string): number[] => spellWord(ground.letters.stream, word);
  const known = new Map<string, ReturnType<ProximityOf>>();
  const absent = new Set<string>();
  const tasks = groups.flatMap(({ names, dates }) =>
    Array.from({ length: Math.ceil(names.length / NAMES_PER_TASK) }, (_, task) => ({
      names: names.slice(task * NAMES_PER_TASK, (task + 1) * NAMES_PER_TASK),
      dates,
    })),
  );
  await proximityPool.forEach(
    tasks.length,
    async (worker, task) => {
      const { names, dates } = tasks[task];
      const { words, partnersOccur } = await (
        await prepared(worker, ground)
      ).measure(names.map(spell), dates.map(spell), expectation);
      dates.forEach((date, at) => partnersOccur[at] || absent.add(date));
      words.forEach(({ occurs, proximities }, index) => {
        if (!occurs) absent.add(names[index]);
        dates.forEach((date, at) => known.set(`${names[index]} ${date}`, proximities[at]));
      });
    },
    control,
    control.workers,
  );
  return { proximityOf: (name, date) => known.get(`${name} ${date}`), absent };
}

export interface Experiment {
  design: Design;
  pairs: ExperimentPair[];
  /** P1 to P4, and the rank of each among `permutations` pairings, of which the true one is one. */
  p: number[];
  ranks: number[];
  /** P2 of some of the random pairings. */
  sample: number[];
}

export async function runExperiment(
  ground: Ground,
  { rows, permutations, seed }: { rows: readonly ExperimentRow[]; permutations: number; seed: number },
  control: Control = {},
): Promise<Experiment> {
  const design = designExperiment(rows, ground.letters.stream.data.alphabet);
  const [names, dates] = (['names', 'dates'] as const).map((side) => [
    ...new Set(design.rows.flatMap((row) => row[side])),
  ]);
  const { proximityOf, absent } = await measureRows(ground, [{ names, dates }], {
    ...control,
    ...stage(control, 0, 0.8),
  });
  design.rows.forEach((admitted, row) => {
    for (const word of [...admitted.names, ...admitted.dates])
      if (absent.has(word)) design.excluded.push({ row, word, reason: 'absent' });
  });
  design.excluded.sort((a, b) => a.row - b.row);

  const pairs = truePairs(design, proximityOf);
  const p = figuresOf(pairs);
  const table = crossPairings(design, proximityOf);
  const batches = Math.ceil((permutations - 1) / PAIRINGS_PER_BATCH);
  const races = await proximityPool.map(
    Math.ceil(batches / BATCHES_PER_TASK),
    ({ api }, task) =>
      api.race(table, p, seed, permutations - 1, {
        from: task * BATCHES_PER_TASK,
        to: Math.min(batches, (task + 1) * BATCHES_PER_TASK),
      }),
    stage(control, 0.8, 1),
    control.workers,
  );
  const ranks = p.map((_, figure) => races.reduce((rank, { asGood }) => rank + asGood[figure], 1));
  return { design, pairs, p, ranks, sample: races.flatMap(({ sample }) => sample) };
}
