/** Importing has two steps, with the preview between them: reading, which changes nothing, and keeping. */
import type { JobControl } from '#core/job.ts';
import { Problem, type ProblemData } from '#core/problem.ts';
import { importProblems } from '#formats/import/problems.ts';
import type { ReadOptions } from '#formats/import/read-files.ts';
import type { GivenFile } from '#formats/import/sources.ts';
import { isTextParcel, type Parcel, type Reading } from '#formats/import/types.ts';
import { userDatabase } from '#store/user-database.ts';
import { proxy } from '#workers/bridge.ts';
import type { ImportApi } from '#workers/import.worker.ts';
import { library } from '../library.svelte.ts';
import { WorkerPool } from '../pool.ts';
import { nameOf } from './names.ts';
import { orNoRoom } from '../shelf.ts';

export { ENCODINGS } from '#formats/encoding.ts';
export type { Corrections, TextParcel } from '#formats/import/types.ts';
export { droppedFiles, givenFile } from './given.ts';
export { isTextParcel, type GivenFile, type Parcel, type Reading };

export interface Kept {
  kind: string;
  id: string;
  title: string;
  /** Opens it. */
  address: string;
}

/**
 * The default export of `keepers/<kind>.ts`. It runs within one transaction over all user data, so it may wait
 * for the database and for nothing else.
 */
export type Keeper = (parcel: never, signal?: AbortSignal) => Promise<Kept>;
const keepers = import.meta.glob<Keeper>('./keepers/*.ts', { import: 'default' });

const pool = new WorkerPool<ImportApi>(
  () => new Worker(new URL('../../../workers/import.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

/** Starts the worker while the user is still choosing files. Whatever fails here fails again, and is told, on reading. */
export function prepareToImport(): void {
  pool.run(({ api }) => Promise.all([api.prepare(), keepers['./keepers/text.ts']()])).catch(console.warn);
}

export function readFiles(
  files: GivenFile[],
  corrections: ReadOptions['corrections'] = {},
  control: JobControl = {},
): Promise<Reading[]> {
  const onProgress = proxy((fraction: number) => control.onProgress?.(fraction));
  return pool.run(async (worker) => {
    // Texts are what is nearly always kept, so their keeper loads while the worker reads.
    const [readings] = await Promise.all([
      worker.api.read(files, corrections, onProgress),
      keepers['./keepers/text.ts'](),
    ]);
    if (!readings.length) throw importProblems.nothing();
    // A worker never tries again to load a reader that once failed to arrive.
    worker.isSpent = readings.some(({ failure }) => failure);
    for (const parcel of readings.flatMap(({ parcels }) => parcels)) parcel.title ||= nameOf(parcel);
    return readings;
  }, control.signal);
}

/** In the page's language. */
export const say = (problem: ProblemData): string => new Problem(problem).message;

/** Keeps all the parcels, or none of them. */
export async function keep(parcels: Parcel[], { signal, onProgress }: JobControl = {}): Promise<Kept[]> {
  const keeperOf = await Promise.all(parcels.map(({ kind }) => keepers[`./keepers/${kind}.ts`]()));
  const kept: Kept[] = [];
  await orNoRoom(
    userDatabase.transaction('rw', userDatabase.tables, async () => {
      for (const [index, parcel] of parcels.entries()) {
        kept.push(await keeperOf[index](parcel as never, signal));
        signal?.throwIfAborted();
        onProgress?.(kept.length / parcels.length);
      }
    }),
  );
  await library.changed();
  return kept;
}

/** Both steps at once. If any file fails, nothing is kept. */
export async function importFiles(
  files: GivenFile[],
  corrections?: ReadOptions['corrections'],
): Promise<(Kept & { warnings: string[] })[]> {
  const readings = await readFiles(files, corrections);
  for (const { name, failure, parcels } of readings) {
    const unnamed = parcels.filter(isTextParcel).find(({ count }) => !count)?.unknownBooks;
    const cause = unnamed ? importProblems.unknownBooks(unnamed.slice(0, 5).join(', ')).data : failure;
    if (cause) throw importProblems.inFile(name, say(cause));
  }
  const warnings = readings.flatMap((reading) => reading.parcels.map(() => reading.warnings.map(say)));
  const kept = await keep(readings.flatMap(({ parcels }) => parcels));
  return kept.map((one, index) => ({ ...one, warnings: warnings[index] }));
}
