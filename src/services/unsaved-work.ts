/** Work that a reload would lose. An update from any tab waits for it. */
import { heldLocks, shareLock } from './locks.ts';

const LOCK = 'lectern-unsaved';
const LOOK_EVERY_MS = 500;

export const isAnyWorkUnsaved = async (): Promise<boolean> => (await heldLocks()).includes(LOCK);

/** Until the returned function is called, updates wait, and the browser asks before it leaves the page. */
export function guardUnsavedWork(): () => void {
  const release = shareLock(LOCK);
  const ask = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', ask);
  return () => {
    release();
    removeEventListener('beforeunload', ask);
  };
}

/** What is typed into a dialog or a form's long field counts as unsaved until the field is gone or empty. */
export function watchForms(): void {
  const watched = new WeakSet<Element>();
  addEventListener('input', ({ target }) => {
    if (!(target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement)) return;
    if (watched.has(target) || !target.matches('form textarea, dialog *')) return;
    watched.add(target);
    const release = shareLock(LOCK);
    const timer = setInterval(() => {
      if (target.isConnected && target.value && !target.closest('dialog:not([open])')) return;
      clearInterval(timer);
      watched.delete(target);
      release();
    }, LOOK_EVERY_MS);
  });
}
