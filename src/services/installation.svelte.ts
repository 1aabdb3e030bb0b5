import { defineProblems } from '#core/problem.ts';
import { offline } from './offline.svelte.ts';
import { countProjectors } from './projector/locks.ts';

export const installationProblems = defineProblems('installationProblems', {
  projecting: () => 'The update waits while a projector is open. Close it, then update.',
});

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Installing the app, and moving it to a new version. */
class Installation {
  private installPrompt = $state.raw<InstallPrompt>();
  /** Set while a new version waits. Calling it moves every tab on together, but never during a projection. */
  applyUpdate = $state.raw<() => Promise<void>>();

  constructor() {
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.installPrompt = event as InstallPrompt;
    });
    addEventListener('appinstalled', () => (this.installPrompt = undefined));
  }

  get canPrompt(): boolean {
    return this.installPrompt !== undefined;
  }

  get isInstalled(): boolean {
    return matchMedia('(display-mode: standalone)').matches;
  }

  async install(): Promise<void> {
    await this.installPrompt?.prompt();
    this.installPrompt = undefined;
  }

  async registerServiceWorker(): Promise<void> {
    try {
      if (import.meta.env.DEV) throw new Error('The development server has no service worker.');
      const { Workbox } = await import('workbox-window');
      const workbox = new Workbox('./sw.js');
      workbox.addEventListener('waiting', () => {
        // The first version of all passes through "waiting" too, with nothing to replace.
        if (!navigator.serviceWorker.controller) return;
        this.applyUpdate = async () => {
          if (await countProjectors()) throw installationProblems.projecting();
          workbox.messageSkipWaiting();
        };
        workbox.addEventListener('controlling', () => location.reload());
      });
      workbox.addEventListener('redundant', () => {
        if (offline.program === 'saving') this.tryAgainLater();
      });
      await workbox.register({ immediate: true });
      await navigator.serviceWorker.ready;
      offline.program = 'saved';
    } catch {
      if ('serviceWorker' in navigator && navigator.serviceWorker.controller) offline.program = 'saved';
      else this.tryAgainLater();
    }
  }

  /** A download of the program that was cut off starts again by itself. */
  private tryAgainLater(): void {
    offline.program = 'unavailable';
    if (import.meta.env.PROD && 'serviceWorker' in navigator) {
      setTimeout(() => void this.registerServiceWorker(), RETRY_MS);
    }
  }
}

const RETRY_MS = 5000;

export const installation = new Installation();
