import { Dexie, type Table } from 'dexie';

/** Raise this, and add a tested upgrade, whenever the shape of released user data changes. */
export const USER_FORMAT_VERSION = 1;

/** Each file in tables/ exports a `schema`: its tables' names, with their keys and indexes in Dexie's notation. */
const schemas = import.meta.glob<Record<string, string>>('./tables/*.ts', { eager: true, import: 'schema' });

export const userDatabase = new Dexie('lectern-user');
userDatabase
  .version(USER_FORMAT_VERSION)
  .stores(Object.fromEntries(Object.values(schemas).flatMap((schema) => Object.entries(schema))));

export function userTable<Row>(name: string): Table<Row, string> {
  return userDatabase.table<Row, string>(name);
}

/** An id that no other device will make. `crypto.randomUUID` is missing on plain-HTTP hosts. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
