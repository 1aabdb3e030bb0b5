/** The handle that every long computation takes. */
export interface JobControl {
  signal?: AbortSignal;
  /** Called with the share done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

/** The control for one stage of a job, whose progress fills `from` to `to` of the whole. */
export function stage(control: JobControl, from: number, to: number): JobControl {
  return {
    signal: control.signal,
    onProgress: (fraction) => control.onProgress?.(from + fraction * (to - from)),
  };
}

const SLICE_MS = 12;
/** Shared, so that many short loops in a row pause as one long one would. */
let deadline = 0;

/** A loop for work that must stay on the page's thread: it lets the page draw every few milliseconds. */
export async function forEachInSlices(
  count: number,
  visit: (index: number) => void,
  { signal, onProgress }: JobControl = {},
): Promise<void> {
  for (let index = 0; index < count; index++) {
    visit(index);
    if (index % 256 === 255 && performance.now() > deadline) {
      onProgress?.(index / count);
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      deadline = performance.now() + SLICE_MS;
    }
  }
}

/** Stops waiting for shared work when the signal aborts, and leaves the work running. */
export function untilAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    work.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject);
  });
}
