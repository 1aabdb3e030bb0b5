import { untrack } from 'svelte';
import type { JobControl } from '#core/job.ts';
import { Job } from '#ui/job.svelte.ts';

/** A job that runs again whenever the state that `input` reads changes. Call while a component starts. */
export function latest<Input, Value>(
  input: () => Input,
  work: (input: Input, control: JobControl) => Promise<Value>,
): Job<Value> {
  const job = new Job<Value>();
  $effect(() => {
    const given = input();
    untrack(() => void job.run((control) => work(given, control)));
  });
  return job;
}
