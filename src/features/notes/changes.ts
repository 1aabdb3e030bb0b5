import { ChangeSet, type ChangeSpec } from '@codemirror/state';
import { diffLines } from 'diff';
import { difference } from '#services/notes/notes.ts';

const LONGEST_COMPARISON_MS = 30;

/** From one text to another in small changes, so that the cursor and what is being typed keep their places. */
export function changesBetween(old: string, next: string): ChangeSet {
  const whole = difference(old, next);
  const parts = diffLines(old.slice(whole.from, whole.to), whole.insert, { timeout: LONGEST_COMPARISON_MS });
  const changes: ChangeSpec[] = parts ? [] : [whole];
  let from = whole.from;
  for (const { value, added, removed } of parts ?? []) {
    if (added) changes.push({ from, insert: value });
    else if (removed) changes.push({ from, to: (from += value.length) });
    else from += value.length;
  }
  return ChangeSet.of(changes, old.length, '\n');
}
