import { replaceProblems, type TextMatch, type TextQuery } from '#core/writing/replace.ts';
import type { FindTextApi } from '#workers/find-text.worker.ts';
import { WorkerPool } from '../pool.ts';

export type { TextMatch, TextQuery };

const MOST_SECONDS = 5;

const pool = new WorkerPool<FindTextApi>(
  () => new Worker(new URL('../../../workers/find-text.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

/** In a worker, so that an expression that runs away can be stopped. */
export async function findText(
  texts: string[],
  query: TextQuery,
  signal?: AbortSignal,
): Promise<TextMatch[][]> {
  signal?.throwIfAborted();
  const limit = new AbortController();
  const cancel = (): void => limit.abort(signal?.reason);
  const timer = setTimeout(() => limit.abort(replaceProblems.tooSlow(MOST_SECONDS)), MOST_SECONDS * 1000);
  signal?.addEventListener('abort', cancel);
  try {
    return await pool.run(({ api }) => api.findInTexts(texts, { ...query }), limit.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}
