import { offline } from './offline.svelte.ts';
import { updates } from './updates.svelte.ts';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Installing the app, and the service worker that stores it. */
class Installation {
  private installPrompt = $state.raw<InstallPrompt>();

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
      const registration = await Promise.race([
        new Workbox('./sw.js').register({ immediate: true }),
        // After a reload during the first download, WebKit may install the worker and yet never answer.
        navigator.serviceWorker.ready.then(
          (ready) => new Promise<typeof ready>((resolve) => setTimeout(resolve, RETRY_MS, ready)),
        ),
      ]);
      // Workbox would not tell of a download that began before this page did.
      const worker = registration?.installing;
      worker?.addEventListener('statechange', () => {
        if (worker.state === 'redundant' && offline.program !== 'saved') this.tryAgainLater();
      });
      if (registration && !(worker ?? registration.waiting ?? registration.active))
        throw new Error('The download of the program has already failed.');
      if (registration) updates.observe(registration);
      const { active } = await navigator.serviceWorker.ready;
      if (!navigator.serviceWorker.controller) active?.postMessage({ type: 'CLAIM' });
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
      // The cause may be a new version, which has replaced the files.
      void updates.check();
      setTimeout(() => void this.registerServiceWorker(), RETRY_MS);
    }
  }
}

const RETRY_MS = 5000;

export const installation = new Installation();
