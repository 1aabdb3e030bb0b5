import { lastReminderAt, usesSyncFolder } from '#services/backup/settings.ts';
import { DAY_MS, hasUserData, isBackupOld } from '#services/backup/storage.ts';
import { page } from '#services/navigation.svelte.ts';
import { notices } from '#ui/notices.svelte.ts';
import { backupMessages as m } from './messages.ts';
import { tellOfStrays } from './strays-notice.svelte.ts';

const REMIND_EVERY_MS = 3 * DAY_MS;

/** Runs once, soon after the app starts: resumes syncing, and tells of readable notes and old backups. */
export async function watchOverData(): Promise<void> {
  // Notices would not show on a projector's screen, and one window is enough to sync.
  if (!document.querySelector('.notices')) return;
  await tellOfStrays();
  const action = { label: m.backup, run: () => page.go('#/backup') };
  if (usesSyncFolder.value) {
    const { folderSync } = await import('#services/backup/folder-sync.svelte.ts');
    await folderSync.run();
    if (folderSync.needsPermission)
      notices.show({
        text: m.needsPermission,
        isError: true,
        action: { label: m.allow, run: () => void folderSync.allow() },
      });
    else if (folderSync.failures.length) notices.show({ text: m.syncFailed, isError: true, action });
  }
  if (
    Math.abs(Date.now() - lastReminderAt.value) < REMIND_EVERY_MS ||
    !isBackupOld() ||
    !(await hasUserData())
  )
    return;
  // The first day's work gets a few days' grace.
  if (lastReminderAt.value) notices.show({ text: m.remind, action });
  lastReminderAt.value = Date.now();
}
