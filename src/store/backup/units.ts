/** The rows of all other tables, as units that are kept, replaced or copied whole. A text with its parts is one. */
import type { Dexie } from 'dexie';
import { fingerprint } from '#core/fingerprint.ts';
import type { Archive } from '#formats/backup/archive.ts';
import { bytesIn } from '#formats/backup/values.ts';

/** These are made again from the rest. Every other table is backed up, without being named anywhere. */
export const DERIVED_TABLES = ['citations', 'notesToIndex'];
const MERGED_APART = ['noteItems', 'noteVersions', 'noteFiles', 'syncLedger'];
const TEXT_TABLES = ['ownTexts', 'dictionaries', 'textParts'];
const TIMES = ['changedAt', 'addedAt', 'savedAt'];

type Row = Record<string, unknown>;

export interface Unit {
  group: string;
  key: string;
  print: string;
  /** `keyPath` is missing where the table's key is not one field of the row. */
  rows: { table: string; keyPath?: string; row: Row }[];
}

/** A Blob cannot be read within a transaction, so its size and the row's times stand for it. */
function describe(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || !value || value instanceof Date) return value;
  if (value instanceof Blob) return [value.size, value.type];
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return fingerprint(bytesIn(value));
  if (Array.isArray(value) || value instanceof Map || value instanceof Set)
    return [...(value as Iterable<unknown>)].map(describe);
  const hasBlob = Object.values(value).some((part) => part instanceof Blob);
  return Object.entries(value as Row)
    .filter(([key, part]) => part !== undefined && (hasBlob || !TIMES.includes(key)))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, part]) => [key, describe(part)]);
}

const printOf = (row: Row): string => fingerprint(JSON.stringify(describe(row)));

export const plainTables = (database: Dexie): Dexie['tables'] =>
  database.tables.filter(({ name }) => !DERIVED_TABLES.includes(name) && !MERGED_APART.includes(name));

/** By their ids in the ledger. */
export function unitsOf(database: Dexie, tables: Archive['tables']): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const { name: table, schema } of plainTables(database)) {
    const { keyPath: path, auto } = schema.primKey;
    const keyPath = typeof path === 'string' && !auto ? path : undefined;
    const group = TEXT_TABLES.includes(table) ? 'texts' : table;
    for (const row of (tables[table] ?? []) as Row[]) {
      const key = String(table === 'textParts' ? row.owner : keyPath ? row[keyPath] : printOf(row));
      const unit = units.get(`${group}/${key}`) ?? { group, key, print: '', rows: [] };
      unit.rows.push({ table, keyPath, row });
      units.set(`${group}/${key}`, unit);
    }
  }
  for (const unit of units.values())
    unit.print = fingerprint(
      unit.rows
        .map(({ row }) => printOf(row))
        .sort()
        .join(),
    );
  return units;
}

export function titleOf({ rows, key }: Unit): string {
  const titles = rows.flatMap(({ row }) => [row.title, row.name, (row.info as Row | undefined)?.title]);
  return titles.find((title) => typeof title === 'string') ?? key;
}

/** The same under another key. Every device makes the same copy, so it is made only once. */
export function copyOf(unit: Unit): Unit {
  const key = `${unit.key}-${unit.print.slice(0, 6)}`;
  const rows = unit.rows.map(({ table, keyPath = 'id', row }) => {
    const copy: Row = { ...row, [keyPath]: key + String(row[keyPath]).slice(unit.key.length) };
    if (table === 'textParts') copy.owner = key;
    else if (unit.group === 'texts') copy.info = { ...(row.info as Row), id: key };
    return { table, keyPath, row: copy };
  });
  return { ...unit, key, rows };
}
