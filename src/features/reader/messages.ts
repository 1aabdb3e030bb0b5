import { defineMessages } from '#ui/language.ts';

export const readerMessages = defineMessages('reader', {
  read: 'Read',
  openInReader: 'Read the passage',
  previous: 'Previous chapter',
  next: 'Next chapter',
  choosePlace: 'Choose a book and chapter',
  allBooks: 'All books',
  oldTestament: 'Old Testament',
  newTestament: 'New Testament',
  chooseTexts: 'Choose the texts',
  omitted: (text: string) => `Not in ${text}`,
  joined: (verse: number) => `In verse ${verse}, above`,
  lacksBook: (texts: string, book: string) => `${book} is not in ${texts}.`,
  toMatrix: 'Show in the letter matrix',
  cannotOpen: 'This passage cannot be opened',
  toStart: 'Go to Genesis',
});
