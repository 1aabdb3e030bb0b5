import type { Clock } from '#core/notes/types.ts';

export const schema = { syncLedger: 'id' };

/** What backup and sync last saw of a row of any other table, so that those tables need no clocks of their own. */
export interface LedgerRow {
  /** `table/key` */
  id: string;
  /** The row's fingerprint. Empty once the row is deleted. */
  print: string;
  clock: Clock;
}
