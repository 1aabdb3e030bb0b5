import { writesIn } from './clock.ts';
import type { Revision, VersionRow } from './types.ts';

const VERSION_EVERY_MS = 5 * 60_000;
const NEWEST_KEPT = 50;
const DAY_MS = 86_400_000;
/** Removing more characters than this in one save keeps what was there. */
export const LARGE_CUT = 80;

export const versionOf = (item: string, revision: Revision): VersionRow => ({
  id: `${item}/${revision.id}`,
  item,
  revision,
});

/** Another writer's revision is always kept: it may be the common ancestor of a later merge. */
export const isWorthKeeping = (old: Revision, next: Revision): boolean =>
  old.writer !== next.writer ||
  Math.floor(old.at / VERSION_EVERY_MS) !== Math.floor(next.at / VERSION_EVERY_MS);

export const newestFirst = (versions: VersionRow[]): VersionRow[] =>
  versions.toSorted(
    (a, b) => writesIn(b.revision.clock) - writesIn(a.revision.clock) || (a.id < b.id ? -1 : 1),
  );

/** Beyond the newest, a note keeps the last version of each day. These are the others. */
export function surplusVersions(versions: VersionRow[]): VersionRow[] {
  const dayOf = ({ revision }: VersionRow): number => Math.floor(revision.at / DAY_MS);
  return newestFirst(versions).filter(
    (version, index, all) => index >= NEWEST_KEPT && dayOf(version) === dayOf(all[index - 1]),
  );
}

/** The one stretch in which two texts differ, as a change to the first. */
export function difference(old: string, next: string): { from: number; to: number; insert: string } {
  const shortest = Math.min(old.length, next.length);
  let [from, tail] = [0, 0];
  while (from < shortest && old.charCodeAt(from) === next.charCodeAt(from)) from++;
  while (
    from + tail < shortest &&
    old.charCodeAt(old.length - 1 - tail) === next.charCodeAt(next.length - 1 - tail)
  )
    tail++;
  return { from, to: old.length - tail, insert: next.slice(from, next.length - tail) };
}
