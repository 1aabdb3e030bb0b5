import { createStore, delMany, entries, set } from 'idb-keyval';

const store = createStore('lectern-preferences', 'preferences');

export async function readPreferences(): Promise<Record<string, unknown>> {
  return Object.fromEntries(await entries<string, unknown>(store));
}

export const removePreferences = (keys: string[]): Promise<void> => delMany(keys, store);

export function writePreference(key: string, value: unknown): Promise<void> {
  return set(key, value, store);
}
