import type { NumberSystem } from '#core/gematria/systems.ts';

export const schema = { numberSystems: 'id' };

/** A user's own system. */
export interface OwnSystem extends NumberSystem {
  name: string;
  /** What the user typed for each letter: a number, or a name whose value it takes. */
  entries: Record<string, string>;
  changedAt: number;
}
