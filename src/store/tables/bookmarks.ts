export const schema = { bookmarks: 'id, savedAt' };

export interface Bookmark {
  id: string;
  name: string;
  address: string;
  /** The digit key that opens it. */
  key?: string;
  savedAt: number;
}
