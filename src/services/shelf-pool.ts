import type { ShelfApi } from '#workers/shelf.worker.ts';
import { WorkerPool } from './pool.ts';

export const shelfPool = new WorkerPool<ShelfApi>(
  () => new Worker(new URL('../../workers/shelf.worker.ts', import.meta.url), { type: 'module' }),
  1,
);
