import { liveQuery } from 'dexie';
import type { Bookmark } from '#store/tables/bookmarks.ts';
import { newId, userTable } from '#store/user-database.ts';
import { reportUnread } from './storage-failure.svelte.ts';

export type { Bookmark };
export const BOOKMARK_KEYS = Array.from('123456789');

const table = userTable<Bookmark>('bookmarks');

class Bookmarks {
  list = $state.raw<Bookmark[]>([]);

  constructor() {
    liveQuery(() => table.orderBy('savedAt').toArray()).subscribe({
      next: (list) => (this.list = list),
      error: reportUnread,
    });
  }

  /** It gets the first free key. */
  async add(name: string, address: string): Promise<void> {
    const key = BOOKMARK_KEYS.find((digit) => !this.list.some((other) => other.key === digit));
    await table.add({ id: newId(), name, address, key, savedAt: Date.now() });
  }

  /** Another bookmark that had its key loses it. */
  async put(bookmark: Bookmark): Promise<void> {
    const rivals = this.list.filter(({ id, key }) => key && key === bookmark.key && id !== bookmark.id);
    await table.bulkPut([...rivals.map((rival) => ({ ...rival, key: undefined })), bookmark]);
  }

  remove({ id }: Bookmark): Promise<void> {
    return table.delete(id);
  }
}

export const bookmarks = new Bookmarks();
