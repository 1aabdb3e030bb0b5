import { defineMessages } from '#ui/language.ts';

export const noteMessages = defineMessages('notes', {
  untitled: 'Untitled',
  newNote: 'New note',
  saveAsFile: 'Save the text as a file',
  notSavedBecause: (title: string, reason: string) =>
    `“${title}” is not saved. Lectern keeps trying. ${reason}`,
});
