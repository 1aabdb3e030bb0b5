/** The writer's own works, snippets, macros and keyword colours. */
import { liveQuery, type Table } from 'dexie';
import type { Kept, KeywordColour, Macro, Snippet, WorkRow } from '#store/tables/writing.ts';
import { newId, userTable } from '#store/user-database.ts';
import { reportUnread } from '../storage-failure.svelte.ts';

export type { KeywordColour, Macro, Snippet, WorkRow };
export type Draft<Row> = Omit<Row, keyof Kept> & { id?: string };

class KeptRows<Row extends Kept> {
  list = $state.raw<Row[]>([]);
  private readonly table: Table<Row, string>;

  constructor(name: string, nameOf: (row: Row) => string) {
    this.table = userTable<Row>(name);
    liveQuery(() => this.read()).subscribe({
      next: (rows) => (this.list = rows.sort((a, b) => nameOf(a).localeCompare(nameOf(b)))),
      error: reportUnread,
    });
  }

  /** For work that cannot wait for `list`. */
  read(): Promise<Row[]> {
    return this.table.toArray();
  }

  async put(drafts: readonly Draft<Row>[]): Promise<void> {
    await this.table.bulkPut(
      drafts.map((draft) => ({ ...draft, id: draft.id ?? newId(), changedAt: Date.now() }) as Row),
    );
  }

  remove({ id }: Row): Promise<void> {
    return this.table.delete(id);
  }
}

export const works = new KeptRows<WorkRow>('works', ({ key }) => key);
export const snippets = new KeptRows<Snippet>('snippets', ({ name }) => name);
export const macros = new KeptRows<Macro>('macros', ({ name }) => name);
export const keywordColours = new KeptRows<KeywordColour>('keywordColours', ({ words }) => words);
