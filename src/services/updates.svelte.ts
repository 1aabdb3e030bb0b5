/** Noticing a new version, and moving every tab on to it. */
import { defineProblems } from '#core/problem.ts';
import { activate } from './activation.ts';
import { hasLocks } from './locks.ts';
import { offline } from './offline.svelte.ts';
import { countProjectors } from './projector/locks.ts';
import { isAnyWorkUnsaved, watchForms } from './unsaved-work.ts';

export const updateProblems = defineProblems('updateProblems', {
  projecting: () => 'The update waits while a projector is open. Close it, then update.',
  unsaved: () => 'The update waits, because a Lectern tab has work that is not saved.',
});

const CHECK_EVERY_MS = 3_600_000;
const LEAST_PAUSE_MS = 60_000;
const RESCUED = 'lectern-rescued';

/** The name of a page's script holds a hash of the whole program. */
const versionOf = (page: Document): string | undefined =>
  page.querySelector('script[type=module][src*="assets/"]')?.getAttribute('src') ?? undefined;

async function hostHasOtherVersion(): Promise<boolean> {
  try {
    // The service worker has no answer for an address with this query.
    const response = await fetch('./index.html?latest', { cache: 'no-store' });
    const hosted = versionOf(new DOMParser().parseFromString(await response.text(), 'text/html'));
    return hosted !== undefined && hosted !== versionOf(document);
  } catch {
    return false;
  }
}

const workers = 'serviceWorker' in navigator ? navigator.serviceWorker : undefined;

class Updates {
  /** Whether a new version is there to move on to. */
  isReady = $state(false);
  private registration?: ServiceWorkerRegistration;
  private checkedAt = Date.now();
  private readonly otherTabs = new BroadcastChannel('lectern-updates');

  /** Call once, as the page starts. */
  watch(): void {
    let controller = workers?.controller;
    workers?.addEventListener('controllerchange', () => {
      // A worker that replaces another deletes its files. A first one may be of this version or of a later one.
      if (controller) void this.follow();
      else void this.compareWithHost();
      controller = workers.controller;
    });
    // A tab that has a service worker follows that instead.
    this.otherTabs.onmessage = ({ data: isReplacing }) => void ((isReplacing && controller) || this.follow());
    const checkSeldom = (): void => {
      if (Math.abs(Date.now() - this.checkedAt) > LEAST_PAUSE_MS) void this.check();
    };
    setInterval(checkSeldom, CHECK_EVERY_MS);
    document.addEventListener('visibilitychange', checkSeldom);
    addEventListener('online', checkSeldom);
    addEventListener('vite:preloadError', () => void this.check());
    offline.onPause = () => void this.check();
    watchForms();
  }

  /** Offers each version that this registration installs from now on. */
  observe(registration: ServiceWorkerRegistration): void {
    this.registration = registration;
    const offer = async (): Promise<void> => {
      // The first version of all passes through "waiting" too, with nothing to replace.
      if (!registration.waiting || !registration.active) return;
      await offline.saveForNextVersion();
      this.isReady = true;
    };
    const awaitInstalling = (): void => {
      const worker = registration.installing;
      worker?.addEventListener('statechange', () => void (worker.state === 'installed' && offer()));
    };
    registration.addEventListener('updatefound', awaitInstalling);
    awaitInstalling();
    void offer();
  }

  async check(): Promise<void> {
    this.checkedAt = Date.now();
    await this.registration?.update().catch(() => undefined);
    if (!workers?.controller) await this.compareWithHost();
  }

  /** Moves every tab on together, but never during a projection. */
  async apply({ dropsUnsaved = false } = {}): Promise<void> {
    if (await countProjectors()) throw updateProblems.projecting();
    if (!dropsUnsaved && (await isAnyWorkUnsaved())) throw updateProblems.unsaved();
    const waiting = (await workers?.getRegistration())?.waiting;
    if (waiting) await activate(waiting);
    // Without locks, nothing tells whether another tab is a projector.
    if (hasLocks()) this.otherTabs.postMessage(Boolean(waiting));
    if (!waiting || !workers?.controller) location.reload();
  }

  /**
   * For a screen whose files would not load. If a new version has replaced them before this device had a copy,
   * the tab moves on by itself, once. Resolves to whether that was the cause.
   */
  async rescue(): Promise<boolean> {
    if (!(await hostHasOtherVersion())) return false;
    this.isReady = true;
    const version = versionOf(document) ?? '';
    if (hasLocks() && sessionStorage.getItem(RESCUED) !== version) {
      sessionStorage.setItem(RESCUED, version);
      await this.apply().catch(() => sessionStorage.removeItem(RESCUED));
    }
    return true;
  }

  private async compareWithHost(): Promise<void> {
    if (await hostHasOtherVersion()) this.isReady = true;
  }

  /** A projector may have opened since another tab began the update. */
  private async follow(): Promise<void> {
    if (await countProjectors()) this.isReady = true;
    else location.reload();
  }
}

export const updates = new Updates();
