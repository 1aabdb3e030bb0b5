import { defineMessages } from '#ui/language.ts';

export const solfaMessages = defineMessages('solfa', {
  intro: 'Write a tune in tonic sol-fa, hear it, and see it on the staff.',
  field: 'Tonic sol-fa',
  hint: 'A line for each voice. | opens a bar and : a beat; a dash holds, and an empty beat is a rest.',
  title: 'Title',
  untitled: 'Untitled tune',
  addsUp: 'Every bar adds up.',
  moreFaults: (count: number) => `There are ${count} more.`,
  signs: 'The signs',
  insert: (sign: string) => `Insert ${sign}`,
  entering: 'A key that you play is written at the cursor, in the key and the voice of that place.',
  save: 'Save as a hymn',
  saveTo: (title: string) => `Save as the score of “${title}”`,
  notes: 'The notes of the scale',
  chromatic: 'Raised notes, then lowered ones',
  octaves: 'An octave up; an octave down. Tenor and bass sound an octave lower than they are written.',
  beats: 'A bar of four beats, with its half-way mark',
  halves: 'Half beats; quarter beats; a dotted pair; a triplet',
  holds: 'Held for two beats, then a beat’s rest',
  changes: 'A new key, by a bridge note or by name',
  words: 'Words for the first voice; W2: for the second stanza',
});

/** Composed for Lectern (model-made). */
export const EXAMPLE = `Key: G
Time: 4/4
Tempo: 92

S: |d  :m   !s  :m  |f  :m.r !m  :-  |r  :m  !f  :r  |d  :t, !d  :- ||
A: |s, :d   !t, :d  |d  :t,  !d  :-  |t, :d  !d  :l, |s, :s, !s, :- ||
T: |m  :s   !s  :s  |l  :s   !s  :-  |s  :s  !l  :f  |m  :r  !m  :- ||
B: |d  :d   !s, :d  |f, :s,  !d  :-  |s, :d  !f, :f, |s, :s, !d, :- ||
`;
