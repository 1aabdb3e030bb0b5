import { loadCatalogue, loadHostedCatalogue, obtainPack, removeUnusedPacks } from './packs.ts';

export type OfflineStatus = 'saving' | 'paused' | 'noRoom' | 'onlineOnly' | 'ready';

const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 60_000;
const DOWNLOADS_AT_ONCE = 3;

/** How far the device is from holding all that Lectern needs. */
class Offline {
  savedBytes = $state(0);
  totalBytes = $state(0);
  /** The service worker holds the program itself; some browsers and plain-HTTP hosts have none. */
  program = $state<'saving' | 'saved' | 'unavailable'>('saving');
  /** Told when a download fails, which is also how a pack that a new version has renamed shows. */
  onPause?: () => void;
  private packs = $state<'saving' | 'paused' | 'noRoom' | 'saved'>('saving');
  private wake?: () => void;

  get status(): OfflineStatus {
    if (this.packs !== 'saved') return this.packs;
    return ({ saving: 'saving', saved: 'ready', unavailable: 'onlineOnly' } as const)[this.program];
  }

  /** Checks every pack and fetches what is missing or damaged, trying again until all are there. */
  async save(): Promise<void> {
    addEventListener('online', () => this.retry());
    for (let wait = FIRST_RETRY_MS; !(await this.attempt()); wait = Math.min(LAST_RETRY_MS, wait * 2)) {
      await new Promise<void>((resume) => {
        this.wake = resume;
        // Downloading again makes no room, so only the user restarts that.
        if (this.packs === 'paused') setTimeout(resume, wait);
      });
    }
  }

  /** Fetches the packs that a waiting version has changed, so that it starts complete even without a connection. */
  async saveForNextVersion(): Promise<void> {
    try {
      const [own, next] = await Promise.all([loadCatalogue(), loadHostedCatalogue()]);
      const known = new Set(Object.values(own.packs).map(({ file }) => file));
      for (const entry of Object.values(next.packs)) if (!known.has(entry.file)) await obtainPack(entry);
    } catch {
      // That version then fetches them itself.
    }
  }

  retry(): void {
    this.wake?.();
  }

  private async attempt(): Promise<boolean> {
    this.packs = 'saving';
    const outcome = await this.saveAll().catch(() => 'paused' as const);
    this.packs = outcome;
    if (outcome === 'paused') this.onPause?.();
    return outcome === 'saved';
  }

  private async saveAll(): Promise<'saved' | 'noRoom'> {
    const entries = Object.values((await loadCatalogue()).packs);
    this.totalBytes = entries.reduce((sum, entry) => sum + entry.size, 0);
    await removeUnusedPacks().catch(() => undefined);
    let savedBytes = 0;
    for (let next = 0; next < entries.length; next += DOWNLOADS_AT_ONCE) {
      const packs = await Promise.all(entries.slice(next, next + DOWNLOADS_AT_ONCE).map(obtainPack));
      if (packs.some((pack) => !pack.isStored)) return 'noRoom';
      savedBytes += packs.reduce((sum, pack) => sum + pack.bytes.length, 0);
      this.savedBytes = Math.max(this.savedBytes, savedBytes);
    }
    return 'saved';
  }
}

export const offline = new Offline();
