/** How tabs learn of each other's state. The browser lets go of the locks of a tab that crashes. */

/** Plain-HTTP hosts have no locks. */
export const hasLocks = (): boolean => 'locks' in navigator;

/** Holds a lock, which other tabs may hold too, until the returned function is called. */
export function shareLock(name: string): () => void {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  if (hasLocks()) navigator.locks.request(name, { mode: 'shared' }, () => released).catch(console.warn);
  return release;
}

/** The names of the locks of all tabs, once for each holder. */
export async function heldLocks(): Promise<string[]> {
  if (!hasLocks()) return [];
  const { held = [] } = await navigator.locks.query();
  return held.map(({ name }) => name ?? '');
}
