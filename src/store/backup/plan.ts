/** Restoring never deletes and brings back what was deleted. Syncing carries deletions over. */
export type MergeMode = 'restore' | 'sync';
export type Outcome = 'added' | 'updated' | 'merged' | 'revived' | 'deleted' | 'unchanged';

export interface Effect {
  /** `notes`, `folders`, `texts`, or the name of a table. */
  group: string;
  id: string;
  outcome: Outcome;
  /** Empty where it is encrypted. */
  title: string;
}

/** What a merge will do. It is worked out without writing, so that it can be shown first. */
export class Plan {
  readonly effects: Effect[] = [];
  /** The items of the notes that must be read again. */
  readonly touched = new Set<string>();
  readonly puts = new Map<string, object[]>();
  readonly deletions = new Map<string, string[]>();

  put(table: string, row: object): void {
    if (!this.puts.get(table)?.push(row)) this.puts.set(table, [row]);
  }

  delete(table: string, key: string): void {
    if (!this.deletions.get(table)?.push(key)) this.deletions.set(table, [key]);
  }
}
