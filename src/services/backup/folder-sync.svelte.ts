/** Sync through a folder. Each device writes one file and reads the others', so no file has two writers. */
import { Dexie } from 'dexie';
import { messageOf } from '#core/problem.ts';
import { readSyncFolder, writeSyncFolder, type SyncFolder } from '#store/backup/sync-folder.ts';
import { newId } from '#store/user-database.ts';
import { openArchive } from './archive.ts';
import { makeSyncFile } from './backup.ts';
import { syncWith } from './merging.ts';
import { usesSyncFolder } from './settings.ts';

/** The parts of the File System Access API that only some browsers have. */
interface Permissions {
  queryPermission?: (options: { mode: string }) => Promise<PermissionState>;
  requestPermission?: (options: { mode: string }) => Promise<PermissionState>;
}
type Picker = { showDirectoryPicker?: (options: { mode: string }) => Promise<FileSystemDirectoryHandle> };

const WRITING = { mode: 'readwrite' };
const EVERY_MS = 60_000;
const SYNC_FILE = /^lectern-sync-.+\.zip$/;
const USER_DATA = /^idb:\/\/lectern-user\/(?!syncLedger|citations|notesToIndex)/;

class FolderSync {
  readonly isPossible = 'showDirectoryPicker' in window;
  name = $state<string>();
  needsPermission = $state(false);
  isRunning = $state(false);
  syncedAt = $state<number>();
  /** By file name. A file that is still being copied is read again next time. */
  failures = $state.raw<[file: string, reason: string][]>([]);
  private hasNews = true;
  private readonly seen = new Map<string, string>();

  constructor() {
    Dexie.on('storagemutated', (parts) => {
      if (Object.keys(parts).some((part) => USER_DATA.test(part))) this.hasNews = true;
    });
    const tick = (): void => void (usesSyncFolder.value && this.run());
    setInterval(tick, EVERY_MS);
    document.addEventListener('visibilitychange', tick);
  }

  async choose(): Promise<void> {
    const handle = await (window as Picker).showDirectoryPicker?.(WRITING);
    if (!handle) return;
    await writeSyncFolder({
      handle,
      ownFile: (await readSyncFolder())?.ownFile ?? `lectern-sync-${newId()}.zip`,
    });
    usesSyncFolder.value = this.hasNews = true;
    await this.run();
  }

  async stop(): Promise<void> {
    await writeSyncFolder(undefined);
    usesSyncFolder.value = false;
    this.name = undefined;
  }

  /** Call from a click. */
  async allow(): Promise<void> {
    await ((await readSyncFolder())?.handle as Permissions | undefined)?.requestPermission?.(WRITING);
    await this.run();
  }

  /** Never rejects: see `failures`. */
  async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    try {
      const folder = await readSyncFolder();
      this.name = folder?.handle.name;
      if (!folder) return;
      this.needsPermission =
        ((await (folder.handle as Permissions).queryPermission?.(WRITING)) ?? 'granted') !== 'granted';
      if (!this.needsPermission)
        await navigator.locks.request('lectern-folder-sync', () => this.exchange(folder));
    } catch (error) {
      this.hasNews = true;
      this.failures = [[this.name ?? '', messageOf(error)]];
    } finally {
      this.isRunning = false;
    }
  }

  private async exchange({ handle, ownFile }: SyncFolder): Promise<void> {
    const failures: typeof this.failures = [];
    let hasOwnFile = false;
    for await (const [name, entry] of handle as unknown as AsyncIterable<[string, FileSystemHandle]>) {
      hasOwnFile ||= name === ownFile;
      if (name === ownFile || entry.kind !== 'file' || !SYNC_FILE.test(name)) continue;
      try {
        const file = await (entry as FileSystemFileHandle).getFile();
        const stamp = `${file.lastModified} ${file.size}`;
        if (file.size && this.seen.get(name) !== stamp) await syncWith(await openArchive(file));
        this.seen.set(name, stamp);
      } catch (error) {
        failures.push([name, messageOf(error)]);
      }
    }
    if (this.hasNews || !hasOwnFile) {
      this.hasNews = false;
      const zip = await makeSyncFile();
      // The browser writes a copy, and puts it in the file's place only when it is closed.
      const stream = await (await handle.getFileHandle(ownFile, { create: true })).createWritable();
      await zip.stream().pipeTo(stream);
    }
    this.failures = failures;
    this.syncedAt = Date.now();
  }
}

export const folderSync = new FolderSync();
