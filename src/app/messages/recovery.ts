import { defineMessages } from '#core/messages.ts';

export const recoveryMessages = defineMessages('recovery', {
  outdated: 'This screen needs the new version of Lectern.',
  nothingLost: 'Your notes, texts and hymns are untouched.',
  startAfresh: 'Open it with the usual settings',
  settingsReset: 'The usual settings are back.',
  undo: 'Put mine back',
  updateAnyway: 'Update anyway',
});
