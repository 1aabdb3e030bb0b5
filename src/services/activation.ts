const NUDGE_EVERY_MS = 1000;

/**
 * Puts a waiting service worker in charge. If any tab asks for a file just as the old worker stops, Chromium restarts
 * that one and leaves the new one waiting for minutes. Any navigation makes it try again, so a hidden frame makes one.
 */
export async function activate(waiting: ServiceWorker): Promise<void> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, src: './icon.svg' });
  const nudges = setInterval(
    () => waiting.state === 'installed' && document.body.append(frame),
    NUDGE_EVERY_MS,
  );
  await new Promise<void>((resume) => {
    waiting.addEventListener('statechange', () => waiting.state !== 'activating' && resume());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  });
  clearInterval(nudges);
  frame.remove();
}
