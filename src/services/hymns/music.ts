/** A hymn's score, whichever way it is written, and the files that are made of it. */
import type { Hymn } from '#core/hymns/hymn.ts';
import { musicProblems } from '#core/music/problems.ts';
import { readSolfa } from '#core/music/read-solfa.ts';
import { emptyScore, quantised, type Score } from '#core/music/score.ts';
import { writeAbcHymn } from '#formats/hymns/abc-hymn.ts';
import { writeOpenLyrics } from '#formats/hymns/open-lyrics.ts';
import { readMidi, writeMidi } from '#formats/music/midi.ts';
import { readAbc, type AbcScore } from '#formats/music/read-abc.ts';
import { writeAbc } from '#formats/music/write-abc.ts';
import { mediaBlob } from './hymns.ts';

export { roundsOf, sungAt } from '#core/hymns/singing.ts';
export { stanzasOf } from '#core/hymns/underlay.ts';
export { adjusted } from '#core/music/performance.ts';
export { keyName, pitchName } from '#core/music/pitch.ts';
export { inForce } from '#core/music/score.ts';
export { syllableOf } from '#core/music/solfa-syllables.ts';
export { solfaSheet, writeSolfa } from '#core/music/write-solfa.ts';
export { readSolfa };

/** A single chant is written on one line. */
const CHANT_BARS = 7;

export type Drawing = Pick<AbcScore, 'abc' | 'marks'>;

export interface Music {
  /** As it is played. */
  score: Score;
  /** As it is written: the same, but for a MIDI file. */
  written: Score;
  drawing: () => Drawing;
}

export const drawingOf = (score: Score, barsALine?: number): Drawing => readAbc(writeAbc(score, barsALine));

const musicOfScore = (score: Score, written = score): Music => ({
  score,
  written,
  drawing: () => drawingOf(written, score.bars.length === CHANT_BARS ? CHANT_BARS : undefined),
});

function musicOfText({ solfa, abc }: Hymn): Music {
  if (solfa) return musicOfScore(readSolfa(solfa).score);
  const read = readAbc(abc);
  return { score: read.score, written: read.score, drawing: () => read };
}

/** Nothing for a hymn of words alone. Rejects, saying why, if it has music and none of it can be read. */
export async function musicOf(hymn: Hymn): Promise<Music | undefined> {
  const midi = hymn.attachments.find(({ kind }) => kind === 'midi');
  if (hymn.solfa || hymn.abc) {
    const music = musicOfText(hymn);
    if (music.score.voices.some(({ length }) => length)) return music;
    if (!midi) throw musicProblems.noNotes();
  }
  if (!midi) return undefined;
  const score = readMidi(new Uint8Array(await (await mediaBlob(midi)).arrayBuffer()));
  return musicOfScore(score, quantised(score));
}

export const midiFile = (score: Score, title: string): Blob =>
  new Blob([writeMidi(score, title)], { type: 'audio/midi' });

export const openLyricsFile = (hymn: Hymn): Blob =>
  new Blob([writeOpenLyrics(hymn)], { type: 'application/xml' });

export const abcFile = (hymn: Hymn, music?: Music): Blob =>
  new Blob([writeAbcHymn(hymn, music?.drawing().abc ?? writeAbc(emptyScore()))], { type: 'text/vnd.abc' });
