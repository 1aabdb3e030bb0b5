export const schema = { savedLists: 'id, savedAt' };

/** A result list under the user's name for it. Its address holds all its settings and edits, and runs it again. */
export interface SavedList {
  id: string;
  name: string;
  address: string;
  total: number;
  savedAt: number;
  changedAt: number;
}
