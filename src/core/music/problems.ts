import { defineProblems } from '../problem.ts';

export const musicProblems = defineProblems('musicProblems', {
  noNotes: () => 'The score has no notes.',
  badMidi: () => 'This MIDI file is damaged, so it cannot be played.',
  badAbc: () => 'This ABC score cannot be read, so it cannot be played.',
  abcFault: (fault: string) => `Part of the score was not understood: ${fault}`,
  tooLong: (most: number) => `The score is longer than the limit of ${most} beats.`,
  timewise: () => 'This MusicXML file is arranged by time. Save it again as ordinary (partwise) MusicXML.',
  notSolfa: (written: string) =>
    `“${written}” is not sol-fa. Use d r m f s l t, a dash to hold, or nothing for a rest.`,
  noSuchKey: (written: string) => `“${written}” is not a key. Write it as G, Eb or F#.`,
  badTime: (written: string) => `“${written}” is not a time signature. Write it as 3/4.`,
  badTempo: (written: string) => `The tempo must be from 20 to 300 beats a minute, not “${written}”.`,
  unnamedLine: () => 'Begin this line with S:, A:, T: or B: for a voice, or W: for words.',
  badBar: (voice: string, bar: number, has: number, needs: number) =>
    `Voice ${voice}, bar ${bar}: the beats add up to ${has}, not ${needs}.`,
  unevenVoice: (voice: string, has: number, needs: number) =>
    `Voice ${voice} ends after beat ${has}, and the first voice after beat ${needs}.`,
  badMotif: (written: string) => `“${written}” is neither a note such as G#4 nor a step such as +1.`,
});

export const MOST_BEATS = 20_000;
