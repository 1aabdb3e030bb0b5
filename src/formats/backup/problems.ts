import { defineProblems } from '#core/problem.ts';

export const backupProblems = defineProblems('backupProblems', {
  damaged: () => 'This backup is damaged or incomplete. Nothing was changed. Try another copy of it.',
  tooNew: () => 'A newer Lectern made this backup. Update Lectern, then try again. Nothing was changed.',
  notBackup: () => 'This is not a backup or a sync file of Lectern. Nothing was changed.',
  needsPassword: () => 'This backup is encrypted. Give its password first.',
  wrongPassword: () => 'That password does not open this file. Nothing was changed.',
});
