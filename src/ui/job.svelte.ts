import type { JobControl } from '#core/job.ts';
import { messageOf } from './language.ts';

/** A view's hold on one computation at a time. Starting another cancels the last, whose answer is then dropped. */
export class Job<Value> {
  /** The last answer. It stays while the next is being worked out, so the screen does not flicker. */
  value = $state.raw<Value>();
  error = $state<string>();
  isRunning = $state(false);
  wasCancelled = $state(false);
  /** From 0 to 1, if the work reports it. */
  progress = $state<number>();
  private controller?: AbortController;
  private lastWork?: (control: JobControl) => Promise<Value>;

  /** Create it while a component starts: it is cancelled when the component goes. */
  constructor() {
    $effect(() => () => this.controller?.abort());
  }

  async run(work: (control: JobControl) => Promise<Value>): Promise<void> {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    this.lastWork = work;
    this.error = this.progress = undefined;
    this.wasCancelled = false;
    this.isRunning = true;
    const onProgress = (fraction: number): void => {
      if (!signal.aborted) this.progress = fraction;
    };
    try {
      const value = await work({ signal, onProgress });
      if (!signal.aborted) this.value = value;
    } catch (error) {
      if (signal.aborted) return;
      this.value = undefined;
      this.error = messageOf(error);
    }
    if (!signal.aborted) this.isRunning = false;
  }

  retry(): void {
    if (this.lastWork) void this.run(this.lastWork);
  }

  cancel(): void {
    this.clear();
    this.wasCancelled = true;
  }

  clear(): void {
    this.controller?.abort();
    this.value = this.error = undefined;
    this.isRunning = this.wasCancelled = false;
  }
}
