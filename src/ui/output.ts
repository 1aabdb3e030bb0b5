/** The ways out of the app: a file, the clipboard, paper. */
import { uiMessages as m } from './messages.ts';
import { notices } from './notices.svelte.ts';

const REVOKE_AFTER_MS = 60_000;

export function download(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name.replace(/[\\/:*?"<>|]+/g, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export async function copyText(text: string, done = m.copied): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notices.show({ text: done });
  } catch {
    notices.show({ text: m.cannotCopy, isError: true });
  }
}

/** Prints what `fill` puts on a sheet, in place of the screen. */
export async function printSheet(fill: (sheet: HTMLElement) => unknown): Promise<void> {
  document.querySelector('.print-sheet')?.remove();
  const sheet = document.body.appendChild(document.createElement('div'));
  sheet.className = 'print-sheet';
  sheet.dataset.theme = 'light';
  await fill(sheet);
  await document.fonts.ready;
  addEventListener('afterprint', () => sheet.remove(), { once: true });
  print();
}
