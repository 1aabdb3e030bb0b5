import type { Clock, ItemRow, Revision } from './types.ts';

/** Whether `later` has seen every write that `earlier` has. */
export const covers = (later: Clock, earlier: Clock): boolean =>
  Object.entries(earlier).every(([writer, count]) => (later[writer] ?? 0) >= count);

export const supersedes = (later: Clock, earlier: Clock): boolean =>
  covers(later, earlier) && !covers(earlier, later);

export function joinClocks(clocks: readonly Clock[]): Clock {
  const joined: Clock = {};
  for (const clock of clocks)
    for (const [writer, count] of Object.entries(clock))
      joined[writer] = Math.max(joined[writer] ?? 0, count);
  return joined;
}

/** The clock of a write that has seen all of these. */
export function nextClock(clocks: readonly Clock[], writer: string): Clock {
  const joined = joinClocks(clocks);
  return { ...joined, [writer]: (joined[writer] ?? 0) + 1 };
}

export const writesIn = (clock: Clock): number => Object.values(clock).reduce((sum, count) => sum + count, 0);

/** The revisions that no other supersedes. Order and repeats make no difference, so replicas converge. */
export function newestOf(revisions: readonly Revision[]): Revision[] {
  const distinct = [...new Map(revisions.map((revision) => [revision.id, revision])).values()];
  return distinct
    .filter(({ clock }) => !distinct.some((other) => supersedes(other.clock, clock)))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** An edit outlives a deletion that did not know of it. */
export const liveHeads = (row: ItemRow | undefined): Revision[] =>
  row?.heads.filter(({ gone }) => !gone) ?? [];

export const headIds = (row: ItemRow | undefined): string => row?.heads.map(({ id }) => id).join() ?? '';

export const lockOf = (row: ItemRow | undefined): string | undefined =>
  liveHeads(row).find(({ lock }) => lock)?.lock;
