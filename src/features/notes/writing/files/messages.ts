import { defineMessages, plural } from '#ui/language.ts';

export const fileMessages = defineMessages('diskFiles', {
  title: 'Files on this device',
  about:
    'Edit a text or Markdown file where it lies. It keeps its encoding and line ends, and does not become a note.',
  open: 'Open a file…',
  chooseFolder: 'Search a folder…',
  folder: (count: number) =>
    plural(count, { one: 'The folder has # text file.', other: 'The folder has # text files.' }),
  search: 'Search',
  unread: (paths: string) => `These files are too large or are not text, and were not searched: ${paths}.`,
  save: 'Save the file',
  saveCopy: 'Download a copy',
  close: 'Close the file',
  saved: 'Saved',
  unsaved: 'Not saved',
  details: 'Encoding and line ends',
  readAs: 'Read the file as',
  readAsHint: 'Choose another if the letters look wrong. Save your changes first.',
  writeAs: 'Save it as',
  lineEnds: (name: string) => `Lines end in ${name}.`,
  inexact:
    'Some bytes of this file do not fit its encoding, and saving would change them. Try reading it in another.',
  discardTitle: 'Close without saving?',
  discardText: (name: string) => `Your changes to ${name} have not been saved.`,
  discard: 'Discard the changes',
  keep: 'Keep editing',
});
