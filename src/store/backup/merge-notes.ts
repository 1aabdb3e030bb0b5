/** Joins another replica's notes to ours. It needs no key: revisions are compared by their clocks alone. */
import { headIds, liveHeads, lockOf, newestOf, nextClock } from '#core/notes/clock.ts';
import { versionOf } from '#core/notes/history.ts';
import {
  belongsToNote,
  isFolder,
  type FileRow,
  type ItemRow,
  type Revision,
  type VersionRow,
} from '#core/notes/types.ts';
import type { Archive } from '#formats/backup/archive.ts';
import type { NoteTables } from '../notes/tables.ts';
import { newId } from '../user-database.ts';
import type { MergeMode, Outcome, Plan } from './plan.ts';

const isAlive = (row?: ItemRow): boolean => liveHeads(row).length > 0;
const isShown = (row?: ItemRow): boolean => liveHeads(row).some(({ binned }) => !binned);

/** Each gets a writer of its own, so that none supersedes another. */
function renewed(heads: Revision[], tombstones: Revision[], change: Partial<Revision>): Revision[] {
  return newestOf(
    heads.map((head) => {
      const writer = newId();
      const clock = nextClock(
        [head, ...tombstones].map((one) => one.clock),
        writer,
      );
      return { ...head, ...change, id: newId(), writer, clock };
    }),
  );
}

function joinRows(ours: ItemRow | undefined, theirs: ItemRow, mode: MergeMode): ItemRow {
  const offered = mode === 'sync' ? theirs.heads : liveHeads(theirs);
  const row = { ...theirs, heads: newestOf([...offered, ...(ours?.heads ?? [])]) };
  if (mode === 'sync') return row;
  if (!isAlive(row)) return { ...row, heads: renewed(offered, row.heads, { isRevived: true }) };
  if (isShown(row) || !(isShown(ours) || isShown(theirs))) return row;
  return { ...row, heads: newestOf([...row.heads, ...renewed(liveHeads(row), [], { binned: undefined })]) };
}

function outcomeOf(before: ItemRow | undefined, after: ItemRow): Outcome | undefined {
  if (!isShown(after)) return isShown(before) ? 'deleted' : undefined;
  if (!before) return 'added';
  if (!isShown(before)) return 'revived';
  if (headIds(before) === headIds(after)) return 'unchanged';
  return liveHeads(after).length > 1 ? 'merged' : 'updated';
}

function report(plan: Plan, before: ItemRow | undefined, after: ItemRow): void {
  const outcome = outcomeOf(before, after);
  const head = liveHeads(after).at(0) ?? liveHeads(before).at(0);
  const group = isFolder(after) ? 'folders' : `${after.kind}s`;
  if (outcome && after.kind !== 'lock')
    plan.effects.push({ group, id: after.id, outcome, title: head?.content?.title ?? head?.label ?? '' });
}

/** The history of a note that is wholly encrypted takes nothing readable. */
const mayKeep = (row: ItemRow | undefined, { lock }: Revision): boolean =>
  isAlive(row) && row?.kind !== 'lock' && (lock !== undefined || liveHeads(row).some((head) => !head.lock));

async function planVersions(
  tables: NoteTables,
  offered: VersionRow[],
  rows: Map<string, ItemRow>,
  plan: Plan,
): Promise<void> {
  const held = new Set(await tables.versions.toCollection().primaryKeys());
  const stored = await tables.versions
    .where('item')
    .anyOf([...plan.touched])
    .toArray();
  for (const { id, item, revision } of stored) {
    if (mayKeep(rows.get(item), revision)) continue;
    plan.delete('noteVersions', id);
    held.delete(id);
  }
  const misfits = new Set(
    stored.filter(({ item, revision }) => revision.lock !== lockOf(rows.get(item))).map(({ id }) => id),
  );
  for (const version of offered) {
    const row = rows.get(version.item);
    const fitsBetter = version.revision.lock === lockOf(row) && misfits.delete(version.id);
    if (!mayKeep(row, version.revision) || (held.has(version.id) && !fitsBetter)) continue;
    plan.put('noteVersions', version);
    held.add(version.id);
    if (liveHeads(row).length > 1) plan.touched.add(version.item);
  }
}

async function planFiles(
  tables: NoteTables,
  offered: FileRow[],
  rows: Map<string, ItemRow>,
  plan: Plan,
): Promise<void> {
  const stored = new Map((await tables.files.toArray()).map((file) => [file.id, file]));
  for (const id of stored.keys())
    if (plan.touched.has(id) && !isAlive(rows.get(id))) plan.delete('noteFiles', id);
  for (const file of offered) {
    const [row, ours] = [rows.get(file.id), stored.get(file.id)];
    if (isAlive(row) && (!ours || (ours.lock !== file.lock && file.lock === lockOf(row))))
      plan.put('noteFiles', file);
  }
}

export async function planNotes(
  tables: NoteTables,
  archive: Archive,
  mode: MergeMode,
  plan: Plan,
): Promise<void> {
  const before = new Map((await tables.items.toArray()).map((row) => [row.id, row]));
  const rows = new Map(before);
  const offered = ((archive.tables.noteItems ?? []) as ItemRow[]).filter(
    (row) => mode === 'sync' || isAlive(row),
  );
  const versions = [...((archive.tables.noteVersions ?? []) as VersionRow[])];
  for (const theirs of offered) {
    const row = joinRows(before.get(theirs.id), theirs, mode);
    rows.set(row.id, row);
    for (const head of [...liveHeads(before.get(row.id)), ...liveHeads(theirs)])
      if (!row.heads.some(({ id }) => id === head.id)) versions.push(versionOf(row.id, head));
  }
  const offeredIds = new Set(offered.map(({ id }) => id));
  for (const [id, row] of rows) {
    const owner = belongsToNote(row) ? rows.get(row.heads[0].parent) : undefined;
    if (owner && !isAlive(owner)) {
      rows.delete(id);
      if (!before.has(id)) continue;
      plan.delete('noteItems', id);
      plan.touched.add(id);
    } else if (offeredIds.has(id)) {
      report(plan, before.get(id), row);
      if (headIds(row) === headIds(before.get(id))) continue;
      plan.put('noteItems', row);
      plan.touched.add(id);
    }
  }
  await planVersions(tables, versions, rows, plan);
  await planFiles(tables, (archive.tables.noteFiles ?? []) as FileRow[], rows, plan);
}
