import { preference } from '../preferences.svelte.ts';

export const lastBackupAt = preference('backup.lastAt', 0);
export const lastReminderAt = preference('backup.remindedAt', 0);
export const usesSyncFolder = preference('backup.usesFolder', false);
