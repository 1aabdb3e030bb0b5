import { spellWord } from '#core/els/query.ts';
import type { JobControl } from '#core/job.ts';
import { LEAST_LETTERS } from '#core/lab/perturbed.ts';
import { LEAST_TRIPLES, type Proximity } from '#core/lab/proximity.ts';
import type { Remote } from '#workers/bridge.ts';
import type { ProximityApi } from '#workers/proximity.worker.ts';
import type { ElsScope } from '../els.ts';
import { WorkerPool, type PooledWorker } from '../pool.ts';
import { labProblems } from './messages.ts';
import { codesIn, scopeKey } from './scope.ts';

export const proximityPool = new WorkerPool<ProximityApi>(
  () => new Worker(new URL('../../../workers/proximity.worker.ts', import.meta.url), { type: 'module' }),
);

/** The letters to measure in: a scope's own, or some shuffle of them. */
export type Ground = ElsScope & { shuffle?: { name: string; codes: Uint16Array } };

export const codesOfGround = (ground: Ground): Uint16Array => ground.shuffle?.codes ?? codesIn(ground);

export async function prepared(
  worker: PooledWorker<ProximityApi>,
  ground: Ground,
): Promise<Remote<ProximityApi>> {
  await worker.hold('text', `${scopeKey(ground)} ${ground.shuffle?.name}`, () =>
    worker.api.setText(codesOfGround(ground), ground.letters.stream.data.alphabet.length),
  );
  return worker.api;
}

export function spellMeasurable({ letters }: ElsScope, word: string): number[] {
  const codes = spellWord(letters.stream, word);
  if (codes.length < LEAST_LETTERS) throw labProblems.tooShortToMeasure(word, LEAST_LETTERS);
  return codes;
}

/** c for two words, with Ω at each of their perturbations, closest first. */
export async function measurePair(
  ground: Ground,
  words: readonly string[],
  { signal }: JobControl = {},
): Promise<{ proximity?: Proximity; closenesses: { isUnmoved: boolean; value: number }[] }> {
  const codes = words.map((word) => spellMeasurable(ground, word));
  const closenesses = await proximityPool.run(
    async (worker) => (await prepared(worker, ground)).closenesses(codes),
    signal,
  );
  // A tie counts against the unmoved words.
  closenesses.sort((a, b) => b.value - a.value || Number(a.isUnmoved) - Number(b.isUnmoved));
  const rank = closenesses.findIndex(({ isUnmoved }) => isUnmoved) + 1;
  return {
    closenesses,
    proximity: rank && closenesses.length >= LEAST_TRIPLES ? { rank, of: closenesses.length } : undefined,
  };
}
