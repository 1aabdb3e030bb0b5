import { untilAborted, type JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import type { Headwords } from '#core/search/tags.ts';
import type { Lexicon } from '#core/text/resources.ts';
import type { TextInfo } from '#core/text/types.ts';
import { decodeJson } from '#formats/pack.ts';
import { getIndex, putIndex, removeIndexesExcept, storedIndexes } from '#store/index-cache.ts';
import { proxy, type Remote } from '#workers/bridge.ts';
import type { Needs, SearchApi, Source, Supplier } from '#workers/search.worker.ts';
import { library } from '../library.svelte.ts';
import { readPack } from '../packs.ts';
import { WorkerPool, type PooledWorker } from '../pool.ts';

export type { Source };

const REGEX_SECONDS = 5;
/** Each holds a whole text while it works. */
const MOST_BUILDERS = 3;

export const engineProblems = defineProblems('searchEngineProblems', {
  regexTooSlow: (seconds: number) =>
    `The regular expression was stopped after ${seconds} seconds. Try a simpler one.`,
});

const spawn = (): Worker =>
  new Worker(new URL('../../../workers/search.worker.ts', import.meta.url), { type: 'module' });

/** One worker, so that each text is held once. */
const pool = new WorkerPool<SearchApi>(spawn, 1);

export const sourceOf = ({ id, revision, language, kind }: TextInfo, hasApparatus = false): Source => ({
  id,
  revision,
  language,
  isBible: kind === 'bible',
  hasApparatus,
});

const cacheName = (id: string, hasApparatus = false): string =>
  `${id}/${hasApparatus ? 'apparatus' : 'words'}`;

/** Whoever waits for the text that is being opened. */
let waiting: JobControl = {};

// Without storage, an index is simply built at each visit.
const supplier: Supplier = {
  packs: ({ id }) =>
    library.packs(library.text(id), undefined, { onProgress: (done) => waiting.onProgress?.(done) }),
  cachedIndex: ({ id, revision, hasApparatus }) =>
    getIndex(cacheName(id, hasApparatus), revision).catch(() => undefined),
  async cacheIndex({ id, revision, hasApparatus }, data) {
    const names = new Set(library.texts.flatMap((text) => [cacheName(text.id), cacheName(text.id, true)]));
    await Promise.allSettled([
      putIndex(cacheName(id, hasApparatus), revision, data),
      removeIndexesExcept(names),
    ]);
  },
  async headwords(): Promise<Headwords> {
    const read = async (language: string): Promise<Lexicon> =>
      decodeJson(await readPack(`strongs/${language}`));
    const entries = (await Promise.all(['hebrew', 'greek'].map(read))).flatMap((lexicon) =>
      Object.entries(lexicon),
    );
    return Object.fromEntries(entries.map(([number, entry]) => [number, entry?.lemma]));
  },
};

/** Builds and stores the indexes that are missing, on all cores, in workers that end afterwards. */
export async function buildIndexes(sources: Source[], control: JobControl): Promise<void> {
  // Without storage, what they build would be lost.
  const stored = await storedIndexes().catch(() => undefined);
  const missing = sources.filter(
    ({ id, hasApparatus }) => stored && !stored.includes(cacheName(id, hasApparatus)),
  );
  if (missing.length < 2) return;
  const builders = new WorkerPool<SearchApi>(spawn);
  const build = async (worker: PooledWorker<SearchApi>, at: number): Promise<void> => {
    worker.isSpent = true;
    await worker.api.connect(proxy(supplier));
    await worker.api.open(missing[at], {});
  };
  waiting = {};
  await builders.forEach(missing.length, build, control, Math.min(builders.size, MOST_BUILDERS));
}

export interface Demands extends Needs {
  /** It may take long, so cancelling ends the worker. Other work runs out, which keeps the open texts. */
  isLong?: boolean;
  /** It runs a user's regular expression, and is stopped if that takes too long. */
  isTimed?: boolean;
}

/** Opens a text in the worker, and asks something of it. */
export function withText<Answer>(
  source: Source,
  { isLong, isTimed, ...needs }: Demands,
  ask: (api: Remote<SearchApi>) => Promise<Answer>,
  control: JobControl = {},
): Promise<Answer> {
  const { signal } = control;
  const stopper = new AbortController();
  const stop = (): void => stopper.abort(signal?.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const task = async (worker: PooledWorker<SearchApi>): Promise<Answer> => {
    signal?.throwIfAborted();
    waiting = control;
    await worker.hold('supplier', 'page', () => worker.api.connect(proxy(supplier)));
    await worker.api.open(source, needs);
    signal?.throwIfAborted();
    if (isLong || isTimed) signal?.addEventListener('abort', stop);
    if (isTimed)
      timer = setTimeout(
        () => stopper.abort(engineProblems.regexTooSlow(REGEX_SECONDS)),
        REGEX_SECONDS * 1000,
      );
    return ask(worker.api);
  };
  const work = pool.run(task, stopper.signal).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  });
  return untilAborted(work, signal);
}
