import { SHUFFLE_UNITS } from '#core/analysis/shuffle.ts';
import { valuesOf, type Design, type ExperimentRow } from '#core/lab/experiment.ts';
import { MOST_PERMUTATIONS, runExperiment, shuffledGround } from '../../lab/experiment.ts';
import { Arguments } from '../arguments.ts';
import { letterArgumentProblems, scopeOf, wordsOf } from '../letter-arguments.ts';

interface Outcome {
  pairs: number;
  defined: number;
  p: number[];
  ranks: number[];
  leftOut: Design['excluded'];
}

export default async function experiment(given: { rows?: unknown }): Promise<Outcome> {
  const args = new Arguments(given);
  if (!Array.isArray(given.rows)) throw letterArgumentProblems.notRows();
  const rows = (given.rows as (Partial<ExperimentRow> | null)[]).map((row) => ({
    names: wordsOf('names', row?.names),
    dates: wordsOf('dates', row?.dates),
  }));
  const permutations = args.optionalWholeNumber('permutations', 1) ?? 1_000_000;
  if (permutations > MOST_PERMUTATIONS)
    throw letterArgumentProblems.tooLarge('permutations', MOST_PERMUTATIONS);
  const seed = args.optionalWholeNumber('seed', 0) ?? 1;
  const unit = SHUFFLE_UNITS.find((known) => known === args.optionalString('shuffle'));
  if (args.has('shuffle') && !unit) throw letterArgumentProblems.notOneOf('shuffle', SHUFFLE_UNITS);

  const scope = await scopeOf(args);
  const ground = unit ? await shuffledGround(scope, unit, seed) : scope;
  const { design, pairs, p, ranks } = await runExperiment(
    ground,
    { rows, permutations, seed },
    { workers: args.optionalWholeNumber('workers', 1) },
  );
  return { pairs: pairs.length, defined: valuesOf(pairs).length, p, ranks, leftOut: design.excluded };
}
