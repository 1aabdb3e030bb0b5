import { defineMessages } from '#core/messages.ts';

export const recoveryMessages = defineMessages('recovery', {
  outdated: 'This screen needs the new version of Lectern.',
  nothingLost: 'Your notes, texts and hymns are untouched.',
  startAfresh: 'Open it with the usual settings',
  settingsReset: 'The usual settings are back.',
  undo: 'Put mine back',
  unread: 'Some of your saved work could not be read, and is not shown. Nothing has been deleted.',
  unsaved: 'A setting or draft could not be saved. The device may be out of room.',
  updateAnyway: 'Update anyway',
});
