/** Turns Hebrew verses into a melody through a table. */
import type { Span } from '../text/types.ts';
import type { MusicTable } from './cantillation-tables.ts';
import { MAJOR, modulo, readPitch } from './pitch.ts';
import { musicProblems } from './problems.ts';
import { emptyScore, type Note, type Score } from './score.ts';

type Motif = ({ pitch: number } | { steps: number })[];

/** A word, and the beats for which it is sung. */
export interface SungWord extends Span {
  text: string;
}

export interface SungVerse {
  notes: Note[];
  words: SungWord[];
  length: number;
}

const FIRST_NOTE = 64;
const FULL_VOWEL = /[\u05b1-\u05bb\u05c7]/;
const PLAIN_FORMS: Partial<Record<string, string>> = { ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ' };

export function readMotif(written: string): Motif {
  return (written.match(/[^\s,]+/g) ?? []).map((item) => {
    const pitch = readPitch(item);
    if (pitch !== undefined) return { pitch };
    if (/^[+-]?[0-7]$/.test(item)) return { steps: Number(item) };
    throw musicProblems.badMotif(item);
  });
}

/** The marks of each syllable. A consonant without a vowel leans on its neighbour. */
function syllablesOf(word: string): string[] {
  const syllables: string[] = [];
  let waiting = '';
  for (const cluster of word.match(/[א-ת]\p{M}*/gu) ?? []) {
    const isShureq = /^ו[^\u05b0]*$/.test(cluster) && cluster.includes('\u05bc');
    if (FULL_VOWEL.test(cluster) || isShureq) {
      syllables.push(waiting + cluster);
      waiting = '';
    } else waiting += cluster;
  }
  return [...syllables.slice(0, -1), (syllables.at(-1) ?? '') + waiting];
}

export class Cantor {
  private readonly motifs: Map<string, Motif>;
  /** Steps move through the notes that the table names. */
  private readonly scale: Set<number>;

  constructor(private readonly table: MusicTable) {
    this.motifs = new Map(
      Object.entries(table.motifs).map(([sign, written]) => [sign, readMotif(written ?? '')]),
    );
    const named = [...this.motifs.values()]
      .flat()
      .flatMap((item) => ('pitch' in item ? [item.pitch % 12] : []));
    this.scale = new Set(new Set(named).size >= 5 ? named : [...MAJOR, ...named]);
  }

  sing(verse: string): SungVerse {
    const sung: SungVerse = { notes: [], words: [], length: 0 };
    const byAccents = this.table.reads === 'accents';
    let held = FIRST_NOTE;
    for (const text of verse.match(/[^\s־]*[א-ת][^\s־]*־?(?:\s׀)?/g) ?? []) {
      const from = sung.length;
      for (const unit of byAccents ? syllablesOf(text) : (text.match(/[א-ת]/g) ?? [])) {
        const motif = [...unit].flatMap((sign) => this.motifs.get(PLAIN_FORMS[sign] ?? sign) ?? []);
        const pitches = motif.map((item) =>
          'pitch' in item ? (held = item.pitch) : this.step(held, item.steps),
        );
        const length = byAccents && motif.length === 1 ? 1 : 0.5;
        for (const pitch of byAccents && !motif.length ? [held] : pitches) {
          sung.notes.push({ start: sung.length, length, pitch });
          sung.length += length;
        }
      }
      sung.words.push({ text, from, to: sung.length });
      if (text.includes('\u0591')) sung.length += 1;
    }
    const last = sung.notes.at(-1);
    if (last) sung.length = last.start + (last.length = 2) + 1;
    return sung;
  }

  private step(from: number, steps: number): number {
    let pitch = from;
    for (let left = Math.abs(steps); left > 0;)
      if (this.scale.has(modulo((pitch += Math.sign(steps)), 12))) left--;
    return pitch;
  }
}

/** Verses one after another, with a bar to each word. */
export function joinVerses(verses: readonly SungVerse[]): Score {
  const notes: Note[] = [];
  const score: Score = { ...emptyScore(), bars: [], voices: [notes], tempos: [{ beat: 0, bpm: 96 }] };
  for (const verse of verses) {
    for (const note of verse.notes) notes.push({ ...note, start: score.length + note.start });
    for (const { from, to, text } of verse.words) {
      if (from === to) continue;
      score.bars.push(score.length + from);
      score.syllables.push({
        beat: score.length + from,
        row: 0,
        text: text.replace(/[\u0591-\u05af]|\s׀/g, ''),
        joins: false,
      });
    }
    score.length += verse.length;
  }
  return score;
}

/** How often each pitch comes, and each leap in semitones within a verse; both from low to high. */
export function countNotes(
  verses: readonly SungVerse[],
): Record<'pitches' | 'intervals', [value: number, count: number][]> {
  const [pitches, intervals] = [new Map<number, number>(), new Map<number, number>()];
  const count = (tally: Map<number, number>, value: number): unknown =>
    tally.set(value, (tally.get(value) ?? 0) + 1);
  for (const { notes } of verses) {
    for (const [index, { pitch }] of notes.entries()) {
      count(pitches, pitch);
      if (index) count(intervals, pitch - notes[index - 1].pitch);
    }
  }
  const rising = (tally: Map<number, number>): [number, number][] => [...tally].sort((a, b) => a[0] - b[0]);
  return { pitches: rising(pitches), intervals: rising(intervals) };
}
