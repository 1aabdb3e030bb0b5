import { createStore, del, get, set } from 'idb-keyval';

export interface SyncFolder {
  handle: FileSystemDirectoryHandle;
  /** The one file in it that this device writes. */
  ownFile: string;
}

// A handle means nothing on another device, so it stays out of the user's data.
const store = createStore('lectern-device', 'device');

export const readSyncFolder = (): Promise<SyncFolder | undefined> => get('syncFolder', store);

export const writeSyncFolder = (folder: SyncFolder | undefined): Promise<void> =>
  folder ? set('syncFolder', folder, store) : del('syncFolder', store);
