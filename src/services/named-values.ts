import type { NamedValue } from '#store/tables/studies.ts';
import { newId, userTable } from '#store/user-database.ts';

export type { NamedValue };

/** Things that the user keeps under a name. Saving under a name that is taken replaces its value. */
export class NamedValues {
  constructor(private readonly table: string) {}

  async list(): Promise<NamedValue[]> {
    return (await userTable<NamedValue>(this.table).toArray()).sort((a, b) => a.name.localeCompare(b.name));
  }

  async save(name: string, value: string): Promise<void> {
    const id = (await this.list()).find((other) => other.name === name)?.id ?? newId();
    await this.put({ id, name, value });
  }

  /** Also undoes a removal or a replacement. */
  async put(row: Omit<NamedValue, 'changedAt'>): Promise<void> {
    await userTable<NamedValue>(this.table).put({ ...row, changedAt: Date.now() });
  }

  remove(id: string): Promise<void> {
    return userTable(this.table).delete(id);
  }
}

export const namedRanges = new NamedValues('namedRanges');
export const stopLists = new NamedValues('stopLists');
export const studies = new NamedValues('studies');
