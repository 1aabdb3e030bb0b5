import { defineMessages } from '#ui/language.ts';

export const chantMessages = defineMessages('chant', {
  intro: 'Hear a Hebrew passage as music, through a table of notes that you can change.',
  table: 'Table',
  interpretation: (name: string) => `${name} (an interpretation)`,
  caveat:
    'Every table is an interpretation: nobody knows how these words first sounded. The built-in tables are model-made, and none is a synagogue tradition.',
  noHebrew: 'The library has no Hebrew text.',
  previous: 'Previous verse',
  next: 'Next verse',
  counts: 'Notes and intervals',
  notes: 'Notes',
  note: 'Note',
  intervals: 'Intervals',
  semitones: 'Semitones from one note to the next',
  times: 'Times',
  edit: 'Edit the table',
  name: 'Name of the table',
  copyOf: (name: string) => `My version of “${name}”`,
  help: 'Give each sign some notes, such as E4 G#4, or steps from the note being held, such as +1 0. An accent that is left empty changes nothing, and an empty letter is silent.',
  save: 'Save the table',
  remove: 'Delete the table',
});
