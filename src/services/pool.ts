import type { JobControl } from '#core/job.ts';
import { defineProblems, Problem } from '#core/problem.ts';
import { wrap, type Remote } from '#workers/bridge.ts';
import { countProjectors } from './projector/locks.ts';

export const poolProblems = defineProblems('poolProblems', {
  workerFailed: () => 'The calculation stopped unexpectedly. Please try again.',
});

/** As many workers as the device has cores, within what a tablet's memory bears. */
export const DEVICE_WORKERS = Math.max(1, Math.min(8, navigator.hardwareConcurrency || 2));

/** While a projector is open, one core is left to it. */
let mostLanes = DEVICE_WORKERS;
let lookedAt = -Infinity;
const LOOK_EVERY_MS = 500;

/** Not for every job: the answer comes from another process, which takes a core just as the workers start. */
function lookForProjectors(): void {
  if (performance.now() - lookedAt < LOOK_EVERY_MS) return;
  lookedAt = performance.now();
  countProjectors().then(
    (open) => (mostLanes = Math.max(1, DEVICE_WORKERS - Math.min(1, open))),
    console.warn,
  );
}

/** A cancelled call gets this long to end by itself, which saves loading its text into a new worker. */
const GRACE_MS = 100;

export class PooledWorker<Api> {
  readonly api: Remote<Api>;
  isAlive = true;
  /** Set it to have the worker replaced after the call in hand. */
  isSpent = false;
  /** Rejects the call in hand, if the worker dies under it. */
  onDeath?: (reason: Error) => void;
  private readonly held = new Map<string, string>();

  constructor(private readonly worker: Worker) {
    this.api = wrap<Api>(worker);
    for (const failure of ['error', 'messageerror']) worker.addEventListener(failure, () => this.stop());
  }

  /** Runs `load` unless this worker's `slot` already holds `key`. */
  async hold(slot: string, key: string, load: () => Promise<unknown>): Promise<void> {
    if (this.held.get(slot) === key) return;
    this.held.delete(slot);
    await load();
    this.held.set(slot, key);
  }

  stop(): void {
    this.isAlive = false;
    this.worker.terminate();
    this.onDeath?.(poolProblems.workerFailed());
  }
}

/** Runs jobs on workers that start when needed, and are replaced when they fail or must be stopped. */
export class WorkerPool<Api> {
  private readonly idle: PooledWorker<Api>[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    private readonly spawn: () => Worker,
    readonly size = DEVICE_WORKERS,
  ) {}

  /** Gives `task` a worker to itself. Aborting rejects at once, whatever the worker is doing. */
  run<Result>(task: (worker: PooledWorker<Api>) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let worker: PooledWorker<Api> | undefined;
      let killer: ReturnType<typeof setTimeout> | undefined;
      const abort = (): void => {
        reject(signal?.reason as Error);
        killer = setTimeout(() => worker?.stop(), GRACE_MS);
      };
      const work = (): Promise<Result> =>
        new Promise((done, fail) => {
          signal?.throwIfAborted();
          const taken = (worker = this.take());
          taken.onDeath = fail;
          task(taken).then(done, (error: Error) => {
            // A trap, a lack of memory or a file that did not load may have left it unfit for the next call.
            if (!(error instanceof Problem) && !signal?.aborted) taken.isSpent = true;
            fail(error);
          });
        });
      const start = (): void => {
        this.busy++;
        work()
          .finally(() => {
            clearTimeout(killer);
            signal?.removeEventListener('abort', abort);
            this.release(worker);
          })
          .then(resolve, reject);
      };
      signal?.addEventListener('abort', abort, { once: true });
      if (this.busy < this.size) start();
      else this.waiting.push(start);
    });
  }

  /** Runs tasks 0 to `count` - 1 on up to `workers` workers. The first failure ends them all. */
  async forEach(
    count: number,
    task: (worker: PooledWorker<Api>, index: number) => Promise<void>,
    { signal, onProgress }: JobControl = {},
    workers = this.size,
  ): Promise<void> {
    let next = 0;
    let done = 0;
    lookForProjectors();
    const lane = async (_: unknown, place: number): Promise<void> => {
      while (next < count && place < mostLanes) {
        const index = next++;
        await this.run((worker) => task(worker, index), signal);
        onProgress?.(++done / count);
      }
    };
    await Promise.all(Array.from({ length: Math.min(workers, count) }, lane)).finally(() => (next = count));
  }

  /** Like `forEach`, but gives the tasks' answers, in order. */
  async map<Result>(
    count: number,
    task: (worker: PooledWorker<Api>, index: number) => Promise<Result>,
    control?: JobControl,
    workers?: number,
  ): Promise<Result[]> {
    const results: Result[] = [];
    await this.forEach(
      count,
      async (worker, index) => void (results[index] = await task(worker, index)),
      control,
      workers,
    );
    return results;
  }

  private take(): PooledWorker<Api> {
    for (let worker = this.idle.pop(); worker; worker = this.idle.pop()) if (worker.isAlive) return worker;
    return new PooledWorker(this.spawn());
  }

  private release(worker: PooledWorker<Api> | undefined): void {
    if (worker?.isSpent) worker.stop();
    if (worker?.isAlive) this.idle.push(worker);
    this.busy--;
    this.waiting.shift()?.();
  }
}
