import { defineMessages, formatBytes, formatMoment } from '#ui/language.ts';

export const backupMessages = defineMessages('backup', {
  backup: 'Backup',
  backupText:
    'Your work is kept in this browser alone. A backup is one file with all of it: notes, attachments, imported texts, hymns, lists and settings. Keep it somewhere else.',
  never: 'You have not made a backup on this device.',
  last: (time: number) => `Last backup: ${formatMoment(time)}.`,
  remind: 'Your work has no recent backup.',
  protect: 'Protect the files made here with a password',
  backUp: 'Back up now',
  restore: 'Restore a backup…',
  restoreText: 'Restoring adds what is missing and deletes nothing. You see what it will do first.',
  fileName: (day: string) => `Lectern backup ${day}`,
  syncFileName: (day: string) => `Lectern sync ${day}`,
  sync: 'Sync two devices',
  syncText:
    'Save a sync file here and open it on the other device, then do the same the other way. Deletions carry over. Where both changed the same thing, both are kept.',
  saveSync: 'Save a sync file',
  openSync: 'Open a sync file…',
  syncNow: 'Sync now',
  synced: 'This device now has the other’s changes.',
  folderText:
    'Or choose a folder that both devices see, such as one that a cloud service copies. Lectern then syncs every minute while it is open. Only encrypted notes are encrypted there.',
  noFolders: 'This browser cannot sync through a folder by itself. Chrome and Edge on a computer can.',
  chooseFolder: 'Choose a folder…',
  folder: (name: string) => `Syncing through the folder “${name}”.`,
  syncedAt: (time: number) => `Last synced: ${formatMoment(time)}.`,
  needsPermission: 'Syncing waits for your permission to use the folder.',
  strays: (title: string) =>
    `“${title}” is encrypted, but a sync or a backup has added readable notes to it. They stay readable on this device until you unlock it.`,
  goUnlock: 'Go and unlock it',
  syncFailed: 'Syncing through the folder met a problem.',
  allow: 'Allow',
  stop: 'Stop syncing',
  storage: 'Storage',
  used: (used: number, quota: number) =>
    `Lectern uses ${formatBytes(used)} of the ${formatBytes(quota)} that the browser allows.`,
  persistent: 'The browser has promised not to clear it to make room.',
  notPersistent: 'The browser may clear it when the device runs out of room.',
  persist: 'Ask the browser to keep it',
  refused: 'The browser declined. It usually agrees once Lectern is installed.',
  safari:
    'Safari deletes a site’s data after a week without a visit. Install Lectern (Share, then Add to Home Screen or Add to Dock), and make backups. The installed app starts empty: restore a backup in it.',
});
