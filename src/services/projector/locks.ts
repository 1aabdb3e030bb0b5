import { heldLocks } from '../locks.ts';

export { hasLocks } from '../locks.ts';

/** Each projector holds this, shared, for as long as it is open. */
export const PROJECTOR_LOCK = 'lectern-projector';
export const OPERATOR_LOCK = 'lectern-operator';

export const countProjectors = async (): Promise<number> =>
  (await heldLocks()).filter((name) => name === PROJECTOR_LOCK).length;
