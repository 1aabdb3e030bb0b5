/** Music as it sounds, whatever it was written in. Times are in crotchet beats, with repeats written out. */
import type { Span } from '../text/types.ts';

export interface Note {
  start: number;
  length: number;
  /** A MIDI number: 60 is middle C. */
  pitch: number;
}

export interface Syllable {
  beat: number;
  /** Which line of words under the staff it is on, from 0. */
  row: number;
  text: string;
  /** Its word goes on in the next syllable. */
  joins: boolean;
  /** The stanza number printed before it. */
  number?: number;
  /** It stands alone under the staff, so every stanza sings it. */
  isShared?: boolean;
}

export interface Score {
  /** From the highest part down. */
  voices: Note[][];
  length: number;
  /** The beat at which each bar starts. */
  bars: number[];
  /** Absent in free rhythm. */
  time?: [beats: number, unit: number];
  /** `fifths` counts sharps, or flats below 0. */
  keys: { beat: number; fifths: number }[];
  tempos: { beat: number; bpm: number }[];
  syllables: Syllable[];
  /** What the organist plays over, if the score says. */
  introduction?: Span;
}

export const USUAL_TEMPO = 100;
/** Beats that differ by less are the same; thirds do not add up exactly. */
export const HAIR = 1e-4;

export const emptyScore = (): Score => ({
  voices: [],
  length: 0,
  bars: [0],
  keys: [],
  tempos: [],
  syllables: [],
});

/** The last change that is in force at a beat. */
export const inForce = <Change extends { beat: number }>(
  changes: readonly Change[],
  beat: number,
): Change | undefined => changes.findLast((change) => change.beat <= beat + HAIR);

export const meanPitch = (notes: readonly Note[]): number =>
  notes.reduce((sum, { pitch }) => sum + pitch, 0) / (notes.length || 1);

/** Parts a voice that has chords into lines of single notes, the highest first. */
export function singleLines(notes: readonly Note[]): Note[][] {
  const lines: Note[][] = [];
  for (const note of notes.toSorted((a, b) => a.start - b.start || b.pitch - a.pitch)) {
    const free = lines.find(
      (line) => line[line.length - 1].start + line[line.length - 1].length <= note.start + HAIR,
    );
    if (free) free.push(note);
    else lines.push([note]);
  }
  return lines;
}

/** Moves a beat to the nearest `step`, or to the nearest third of four steps. */
export function snap(beat: number, step: number): number {
  const [plain, triple] = [step, (step * 4) / 3].map((grid) => Math.round(beat / grid) * grid);
  return Math.abs(triple - beat) * 3 < Math.abs(plain - beat) ? triple : plain;
}

/** For a played score, whose notes start and end a little off their beats. */
export function quantised(score: Score): Score {
  const voices = score.voices.map((notes) =>
    notes.map(({ start, length, pitch }) => {
      const from = snap(start, 0.25);
      return { start: from, length: Math.max(0.25, snap(start + length, 0.25) - from), pitch };
    }),
  );
  return { ...score, voices, length: Math.ceil(score.length * 4 - 0.1) / 4 };
}

export interface RepeatSigns {
  opens?: boolean;
  closes?: boolean;
  /** The times through on which this bar is played, if not all. */
  endings?: number[];
}

/** Bars in the order in which they are played. */
export function unfold<Bar extends RepeatSigns>(bars: readonly Bar[]): Bar[] {
  const played: Bar[] = [];
  const taken = new Map<number, number>();
  for (let at = 0, from = 0, time = 1; at < bars.length; at++) {
    const { opens, closes, endings } = bars[at];
    if (at > from && (opens || (!endings && bars[at - 1].endings))) [from, time] = [at, 1];
    if (endings && !endings.includes(time)) continue;
    played.push(bars[at]);
    if (!closes) continue;
    const returns = taken.get(at) ?? 0;
    if (returns < (endings?.length ?? 1)) {
      taken.set(at, returns + 1);
      [at, time] = [from - 1, time + 1];
    } else [from, time] = [at + 1, 1];
  }
  return played;
}
