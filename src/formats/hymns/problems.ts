import { defineProblems } from '#core/problem.ts';

export const hymnProblems = defineProblems('hymnProblems', {
  unknownParts: (names: string) => `The order names parts that the words do not have: ${names}.`,
  nothingToSing: () => 'This file has neither words nor music.',
  unread: (name: string, why: string) => `${name}: ${why}`,
  rowsWithoutFiles: (titles: string) => `The list names hymns that have no files: ${titles}.`,
  noSuchHymn: (id: string) => `There is no hymn “${id}”.`,
  noMusic: (title: string) => `“${title}” has no score or MIDI file.`,
  noTitle: () => 'Give the hymn a title.',
  noReference: (written: string) => `No passage was recognised in “${written}”.`,
  notMedia: (name: string) => `${name} is not a MIDI, audio, video or slide file.`,
  fileGone: (name: string) => `${name} is no longer on this device.`,
  badMarks: (line: number) => `Line ${line} is not a verse and a time in seconds, such as “Gen.1.2 10.2”.`,
  otherChapter: (line: number) => `Line ${line} marks a verse that is not in this chapter.`,
  marksOutOfOrder: (verse: number) => `Verse ${verse} is marked before the verse that it follows.`,
  noMarks: () => 'This file has no marks.',
});
