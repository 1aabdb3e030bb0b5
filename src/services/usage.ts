import type { JobControl } from '#core/job.ts';
import type { TextInfo } from '#core/text/types.ts';
import type { UsageApi } from '#workers/usage.worker.ts';
import { library } from './library.svelte.ts';
import { WorkerPool } from './pool.ts';

const pool = new WorkerPool<UsageApi>(
  () => new Worker(new URL('../../workers/usage.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

/** How often each of a text's books has a Strong's number or a folded form. */
export function usageByBook(
  text: TextInfo,
  column: 'forms' | 'lemmas',
  key: string,
  control: JobControl = {},
): Promise<number[]> {
  return pool.run(async (worker) => {
    await worker.hold('text', `${text.id}/${text.revision}`, async () =>
      worker.api.load(await library.packs(text, text.books, control)),
    );
    return worker.api.count(column, key);
  }, control.signal);
}
