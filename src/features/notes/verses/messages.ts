import { defineMessages } from '#ui/language.ts';

export const verseMessages = defineMessages('verseNotes', {
  write: 'Write a note',
  writeOn: (place: string) => `Write a note on ${place}`,
  attach: 'Attach a note that exists…',
  highlight: 'Highlight…',
  highlightNow: 'Highlight',
  unhighlight: 'Remove the highlight',
  yours: 'Your notes',
  gloss: 'Your gloss',
  glossHint: 'It shows at every use of this word.',
  glosses: 'Your glosses',
  onWord: 'Write a note on this word',
  highlightWord: 'Highlight this word…',
  citing: 'Notes that cite it',
  all: 'All your notes on the text',
  none: 'Nothing here yet',
  noneHint:
    'Choose a verse or some words in the reader, then write a note or highlight them. In a linked pane, this page follows your reading.',
});
