import { liveQuery } from 'dexie';
import { createSubscriber } from 'svelte/reactivity';
import { reportUnread } from './storage-failure.svelte.ts';

/** The answer to a query of the user's tables, kept fresh in every tab for as long as a view reads it. */
export class Live<Value> {
  private answer = $state.raw<Value>();
  private failure = $state.raw<unknown>();
  private readonly subscribe: () => void;

  constructor(query: () => Promise<Value>, fallback: Value) {
    this.subscribe = createSubscriber(() => {
      const subscription = liveQuery(query).subscribe({
        next: (answer) => {
          this.answer = answer;
          this.failure = undefined;
        },
        error: (error: unknown) => {
          this.answer ??= fallback;
          this.failure = error;
          reportUnread(error);
        },
      });
      return () => {
        subscription.unsubscribe();
        // By the time that it is next read, it may be stale.
        this.answer = this.failure = undefined;
      };
    });
  }

  /** Undefined until the first answer. */
  get value(): Value | undefined {
    this.subscribe();
    return this.answer;
  }

  /** Why the last query failed. `value` is then the answer before it, or the fallback. */
  get error(): unknown {
    this.subscribe();
    return this.failure;
  }
}
