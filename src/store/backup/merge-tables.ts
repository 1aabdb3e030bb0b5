/** Joins the rows of every table but the notes'. Where both sides changed a row, both are kept. */
import type { Dexie } from 'dexie';
import { joinClocks, nextClock, supersedes } from '#core/notes/clock.ts';
import type { Archive } from '#formats/backup/archive.ts';
import type { LedgerRow } from '../tables/sync-ledger.ts';
import { newId } from '../user-database.ts';
import type { MergeMode, Outcome, Plan } from './plan.ts';
import { copyOf, plainTables, titleOf, unitsOf, type Unit } from './units.ts';

export async function readPlainTables(database: Dexie): Promise<Archive['tables']> {
  const tables: Archive['tables'] = {};
  for (const table of plainTables(database)) tables[table.name] = (await table.toArray()) as object[];
  return tables;
}

/** The ledger as it must be for these units: whatever differs from its entry counts as a new write. */
export function currentLedger(
  stored: readonly LedgerRow[],
  units: Map<string, Unit>,
): Map<string, LedgerRow> {
  const ledger = new Map(stored.map((entry) => [entry.id, entry]));
  const writer = newId();
  for (const id of new Set([...ledger.keys(), ...units.keys()])) {
    const [entry, print] = [ledger.get(id), units.get(id)?.print ?? ''];
    if (entry?.print !== print) ledger.set(id, { id, print, clock: nextClock([entry?.clock ?? {}], writer) });
  }
  return ledger;
}

function decide(ours: LedgerRow | undefined, theirs: LedgerRow, mode: MergeMode): Outcome {
  if (ours?.print === theirs.print) return 'unchanged';
  if (!ours) return theirs.print ? 'added' : 'unchanged';
  const isStale = supersedes(ours.clock, theirs.clock);
  if (!ours.print) return isStale && mode === 'sync' ? 'unchanged' : 'revived';
  if (supersedes(theirs.clock, ours.clock)) return theirs.print ? 'updated' : 'deleted';
  return isStale || !theirs.print ? 'unchanged' : 'merged';
}

export async function planTables(
  database: Dexie,
  archive: Archive,
  mode: MergeMode,
  plan: Plan,
): Promise<void> {
  if (!archive.tables.syncLedger) return;
  const stored = await database.table<LedgerRow>('syncLedger').toArray();
  const [ourUnits, theirUnits] = [
    unitsOf(database, await readPlainTables(database)),
    unitsOf(database, archive.tables),
  ];
  const ledger = currentLedger(stored, ourUnits);
  const add = (unit?: Unit): void => unit?.rows.forEach(({ table, row }) => plan.put(table, row));
  const remove = (unit?: Unit): void =>
    unit?.rows.forEach(({ table, keyPath, row }) => keyPath && plan.delete(table, row[keyPath] as string));

  for (const entry of archive.tables.syncLedger as LedgerRow[]) {
    const { id } = entry;
    const [ours, theirs, known] = [ourUnits.get(id), theirUnits.get(id), ledger.get(id)];
    // A live entry without rows belongs to a table that this version of the app does not have.
    if (!theirs && (entry.print || mode === 'restore')) continue;
    const offered = { ...entry, print: theirs?.print ?? '' };
    const outcome = decide(known, offered, mode);
    let kept = outcome === 'unchanged' ? ours : theirs;
    if (outcome === 'merged' && ours && theirs) {
      kept = mode === 'restore' || ours.print < theirs.print ? ours : theirs;
      const copy = copyOf(kept === ours ? theirs : ours);
      if (!ourUnits.has(`${copy.group}/${copy.key}`)) add(copy);
    }
    if (kept !== ours) {
      remove(ours);
      add(kept);
    }
    const clocks = [known?.clock ?? {}, entry.clock];
    const isNewWrite = outcome === 'merged' || (outcome === 'revived' && mode === 'restore');
    ledger.set(id, {
      id,
      print: kept?.print ?? '',
      clock: isNewWrite ? nextClock(clocks, newId()) : joinClocks(clocks),
    });
    const shown = theirs ?? ours;
    if (shown) plan.effects.push({ group: shown.group, id: shown.key, outcome, title: titleOf(shown) });
  }
  for (const entry of ledger.values()) plan.put('syncLedger', entry);
}
