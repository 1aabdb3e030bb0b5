import { readPreferences, writePreference } from '#store/preferences.ts';

const values = $state<Record<string, unknown>>({});

/** Called once before the first screen. Without storage, the app runs on its defaults. */
export async function loadPreferences(): Promise<void> {
  Object.assign(values, await readPreferences().catch(() => ({})));
}

export interface Preference<Value> {
  value: Value;
}

const isLike = (stored: unknown, fallback: unknown): boolean =>
  typeof stored === typeof fallback && stored !== null && Array.isArray(stored) === Array.isArray(fallback);

/** A small reactive setting that outlives the page. Assign a whole new value to change it. */
export function preference<Value>(key: string, fallback: Value): Preference<Value> {
  return {
    get value(): Value {
      return isLike(values[key], fallback) ? (values[key] as Value) : fallback;
    },
    set value(value: Value) {
      values[key] = value;
      writePreference(key, $state.snapshot(value)).catch((error: unknown) => console.warn(key, error));
    },
  };
}
