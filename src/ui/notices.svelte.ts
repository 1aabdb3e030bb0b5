import { isCancellation, messageOf } from './language.ts';

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

/** Short messages at the foot of the window. Errors stay until they are closed. */
class Notices {
  list = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    this.list = [...this.list.filter(({ text }) => text !== notice.text), notice];
  }

  close(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Tells what was doubtful about work that went through. It stays until it is closed. */
export function warn(warnings: readonly string[]): void {
  for (const text of warnings) notices.show({ text, isError: true });
}

/** Runs what a button started, and tells the user if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!isCancellation(error)) notices.show({ text: messageOf(error), isError: true });
  }
}
