import { Midi } from '@tonejs/midi';
import { keyName, readKey } from '#core/music/pitch.ts';
import { MOST_BEATS, musicProblems } from '#core/music/problems.ts';
import { emptyScore, meanPitch, USUAL_TEMPO, type Score } from '#core/music/score.ts';
import type { Bytes } from '../gzip.ts';

const CHURCH_ORGAN = 19;
const DRUM_CHANNEL = 9;
const MIDI_DEFAULT_TEMPO = 120;

/** The library would read a file that is cut short as a shorter tune. */
function isWhole(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (let chunks = view.getUint16(10) + 1; chunks; chunks--) at += 8 + view.getUint32(at + 4);
  return at <= bytes.length;
}

function parse(bytes: Uint8Array): Midi {
  try {
    if (isWhole(bytes)) return new Midi(bytes);
  } catch {
    // It throws bare strings about byte codes, which would tell a user nothing.
  }
  throw musicProblems.badMidi();
}

export function readMidi(bytes: Uint8Array): Score {
  const { header, tracks, durationTicks } = parse(bytes);
  const beats = (ticks: number): number => ticks / header.ppq;
  const voices = tracks
    .filter(({ notes, channel }) => notes.length && channel !== DRUM_CHANNEL)
    .map(({ notes }) =>
      notes.map((note) => ({
        start: beats(note.ticks),
        length: beats(note.durationTicks),
        pitch: note.midi,
      })),
    )
    .sort((a, b) => meanPitch(b) - meanPitch(a));
  if (!voices.length) throw musicProblems.noNotes();
  const length = beats(durationTicks);
  if (!(length <= MOST_BEATS)) throw musicProblems.tooLong(MOST_BEATS);
  const [count, unit] = header.timeSignatures.at(0)?.timeSignature ?? [4, 4];
  const bar = Math.max(1, (count * 4) / unit);
  const tempos = header.tempos.map(({ ticks, bpm }) => ({ beat: beats(ticks), bpm }));
  return {
    ...emptyScore(),
    voices,
    length,
    time: [count, unit],
    bars: Array.from({ length: Math.ceil(length / bar - 0.01) }, (_, index) => index * bar),
    keys: header.keySignatures.map(({ ticks, key }) => ({
      beat: beats(ticks),
      fifths: readKey(key || 'C') ?? 0,
    })),
    tempos: tempos.at(0)?.beat === 0 ? tempos : [{ beat: 0, bpm: MIDI_DEFAULT_TEMPO }, ...tempos],
  };
}

/** Once through, with a track for each voice. */
export function writeMidi(score: Score, title: string): Bytes {
  const midi = new Midi();
  const { header } = midi;
  const ticks = (beat: number): number => Math.round(beat * header.ppq);
  // A MIDI name is bytes, and the library writes one for each character.
  header.name = String.fromCharCode(...new TextEncoder().encode(title.slice(0, 200)));
  header.tempos = (score.tempos.length ? score.tempos : [{ beat: 0, bpm: USUAL_TEMPO }]).map(
    ({ beat, bpm }) => ({ ticks: ticks(beat), bpm }),
  );
  if (score.time) header.timeSignatures = [{ ticks: 0, timeSignature: score.time }];
  header.keySignatures = score.keys.map(({ beat, fifths }) => ({
    ticks: ticks(beat),
    key: keyName(fifths),
    scale: 'major',
  }));
  header.update();
  for (const [index, notes] of score.voices.entries()) {
    const track = midi.addTrack();
    track.channel = (index % 15) + (index % 15 >= DRUM_CHANNEL ? 1 : 0);
    track.instrument.number = CHURCH_ORGAN;
    for (const { start, length, pitch } of notes)
      track.addNote({
        midi: Math.max(0, Math.min(127, pitch)),
        ticks: ticks(start),
        durationTicks: ticks(start + length) - ticks(start),
        velocity: 0.7,
      });
  }
  return mendKeys(new Uint8Array(midi.toArray()), score);
}

/** The library writes each key signature 14 sharps too high. They are all in the first track. */
function mendKeys(bytes: Bytes, { keys }: Score): Bytes {
  for (let at = 22, next = 0; next < keys.length && at < bytes.length; at++)
    if (bytes[at] === 0xff && bytes[at + 1] === 0x59 && bytes[at + 2] === 2)
      bytes[at + 3] = keys[next++].fifths;
  return bytes;
}
