import { createStore, delMany, get, keys, set } from 'idb-keyval';
import { INDEX_VERSION, type IndexData } from '#core/search/index-data.ts';

/** Indexes can always be built again, so they live apart from the user's data. There is one for each name. */
const store = createStore('lectern-indexes', 'indexes');

interface CachedIndex {
  version: number;
  revision: string;
  data: IndexData;
}

export async function getIndex(name: string, revision: string): Promise<IndexData | undefined> {
  const cached = await get<CachedIndex>(name, store);
  return cached?.version === INDEX_VERSION && cached.revision === revision ? cached.data : undefined;
}

export const putIndex = (name: string, revision: string, data: IndexData): Promise<void> =>
  set(name, { version: INDEX_VERSION, revision, data } satisfies CachedIndex, store);

export const storedIndexes = (): Promise<string[]> => keys<string>(store);

export async function removeIndexesExcept(names: ReadonlySet<string>): Promise<void> {
  await delMany(
    (await storedIndexes()).filter((name) => !names.has(name)),
    store,
  );
}
