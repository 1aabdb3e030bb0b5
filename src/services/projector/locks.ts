/** Each projector holds this, shared, for as long as it is open. The browser lets go for one that crashes. */
export const PROJECTOR_LOCK = 'lectern-projector';
export const OPERATOR_LOCK = 'lectern-operator';

/** Plain-HTTP hosts have no locks. */
export const hasLocks = (): boolean => 'locks' in navigator;

export async function countProjectors(): Promise<number> {
  if (!hasLocks()) return 0;
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }) => name === PROJECTOR_LOCK).length;
}
