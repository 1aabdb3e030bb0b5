import type { JobControl } from '#core/job.ts';

const SLICE_MS = 25;

/** For a long loop on the page: await the function that this gives at each step, so that the page stays alive. */
export function slices({ signal, onProgress }: JobControl): (progress: number) => Promise<void> {
  let since = performance.now();
  return async (progress) => {
    signal?.throwIfAborted();
    if (performance.now() - since < SLICE_MS) return;
    onProgress?.(progress);
    await new Promise((resume) => setTimeout(resume));
    since = performance.now();
  };
}
