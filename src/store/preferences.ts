import { createStore, entries, promisifyRequest } from 'idb-keyval';

const store = createStore('lectern-preferences', 'preferences');

export async function readPreferences(): Promise<Record<string, unknown>> {
  return Object.fromEntries(await entries<string, unknown>(store));
}

/** Commits at once. Left to the browser, a change is dropped if the page is reloaded or closed a moment later. */
const change = (edit: (preferences: IDBObjectStore) => void): Promise<void> =>
  store('readwrite', (preferences) => {
    edit(preferences);
    preferences.transaction.commit();
    return promisifyRequest(preferences.transaction);
  });

export const removePreferences = (keys: string[]): Promise<void> =>
  change((preferences) => keys.forEach((key) => preferences.delete(key)));

export const writePreference = (key: string, value: unknown): Promise<void> =>
  change((preferences) => preferences.put(value, key));
