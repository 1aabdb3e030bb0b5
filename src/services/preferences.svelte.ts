import { readPreferences, removePreferences, writePreference } from '#store/preferences.ts';
import { reportUnread, reportUnsaved } from './storage-failure.svelte.ts';

const values = $state<Record<string, unknown>>({});
/** The keys that this page has read. Only they can have made a screen fail. */
const used = new Set<string>();

/** Called once before the first screen. Without storage, the app runs on its defaults. */
export async function loadPreferences(): Promise<void> {
  Object.assign(values, await readPreferences().catch(reportUnread));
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
      used.add(key);
      return isLike(values[key], fallback) ? (values[key] as Value) : fallback;
    },
    set value(value: Value) {
      values[key] = value;
      writePreference(key, $state.snapshot(value)).catch(reportUnsaved);
    },
  };
}

/** These hold the user's work, or guard it. A new preference of that kind belongs here. */
const KEPT =
  /\.drafts?$|^backup\.|^(language|theme|keys|guide\.dismissed|reader\.tray|library\.(shelving|order|indexed)|notes\.idleMinutes)$/;

/** Returns the settings in use to their defaults. If that changed any, it gives the function that undoes it. */
export function resetPreferences(): (() => void) | undefined {
  const keys = [...used].filter((key) => values[key] !== undefined && !KEPT.test(key));
  const before = keys.map((key) => $state.snapshot(values[key]));
  for (const key of keys) values[key] = undefined;
  removePreferences(keys).catch(reportUnsaved);
  if (!keys.length) return undefined;
  return () => keys.forEach((key, index) => (preference<unknown>(key, undefined).value = before[index]));
}
