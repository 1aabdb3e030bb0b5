/** A score laid out in seconds, stanza after stanza. */
import type { Span } from '../text/types.ts';
import { fifthsOf } from './pitch.ts';
import { HAIR, inForce, USUAL_TEMPO, type Score } from './score.ts';

/** Once through a stretch of the score. */
export interface Pass extends Span {
  /** Stretches that take longer this time, as a chant's reciting note does. */
  holds?: (Span & { factor: number })[];
}

export interface Sound {
  time: number;
  duration: number;
  pitch: number;
  voice: number;
}

export interface Place {
  pass: number;
  beat: number;
}

export interface Performance {
  /** In order of time. */
  sounds: Sound[];
  duration: number;
  /** Between two of these in one pass, the beat moves evenly. */
  knots: (Place & { time: number })[];
}

const BREATH_SECONDS = 0.9;
/** Lifting a key a little early lets a repeated note be heard. */
const LIFT_SECONDS = 0.045;

/** The score faster by a factor, and higher by some semitones. */
export function adjusted(score: Score, speed: number, semitones: number): Score {
  const tempos = inForce(score.tempos, 0) ? score.tempos : [{ beat: 0, bpm: USUAL_TEMPO }, ...score.tempos];
  return {
    ...score,
    voices: score.voices.map((notes) => notes.map((note) => ({ ...note, pitch: note.pitch + semitones }))),
    keys: score.keys.map(({ beat, fifths }) => ({
      beat,
      fifths: semitones ? fifthsOf(fifths * 7 + semitones) : fifths,
    })),
    tempos: tempos.map(({ beat, bpm }) => ({ beat, bpm: bpm * speed })),
  };
}

/** What the score marks to be played over, or else its last four bars. */
export const introductionOf = (score: Score): Pass =>
  score.introduction ?? { from: score.bars.at(-4) ?? 0, to: score.length };

function between(
  knots: Performance['knots'],
  known: 'beat' | 'time',
  value: number,
): Performance['knots'][number] {
  const at = Math.max(
    0,
    knots.findLastIndex((knot) => knot[known] <= value),
  );
  const [before, after] = [knots[at], knots.at(at + 1)];
  if (after?.pass !== before.pass || after[known] === before[known]) return before;
  const share = Math.max(0, value - before[known]) / (after[known] - before[known]);
  const mix = (name: 'beat' | 'time'): number => before[name] + share * (after[name] - before[name]);
  return { pass: before.pass, beat: mix('beat'), time: mix('time') };
}

export const placeAt = ({ knots }: Performance, time: number): Place => between(knots, 'time', time);

export function timeAt({ knots }: Performance, { pass, beat }: Place): number {
  const own = knots.filter((knot) => knot.pass === pass);
  return own.length ? between(own, 'beat', beat).time : 0;
}

export function perform(score: Score, passes: Pass[] = [{ from: 0, to: score.length }]): Performance {
  const performance: Performance = { sounds: [], duration: 0, knots: [] };
  for (const [pass, { from, to, holds = [] }] of passes.entries()) {
    const turns = [...score.tempos.map(({ beat }) => beat), ...holds.flatMap((hold) => [hold.from, hold.to])];
    const beats = [from, ...turns.filter((beat) => beat > from && beat < to).sort((a, b) => a - b), to];
    let time = performance.duration + (pass ? BREATH_SECONDS : 0);
    const knots = beats.map((beat, index) => {
      const last = beats[Math.max(0, index - 1)];
      const factor = holds.find((hold) => hold.from <= last && last < hold.to)?.factor ?? 1;
      time += ((beat - last) * factor * 60) / (inForce(score.tempos, last)?.bpm ?? USUAL_TEMPO);
      return { pass, beat, time };
    });
    for (const [voice, notes] of score.voices.entries()) {
      for (const { start, length, pitch } of notes) {
        if (start > to - HAIR || start + length < from + HAIR) continue;
        const [on, off] = [start, start + length].map((beat) => between(knots, 'beat', beat).time);
        performance.sounds.push({
          time: on,
          duration: Math.max(off - on - LIFT_SECONDS, (off - on) * 0.7),
          pitch,
          voice,
        });
      }
    }
    performance.knots.push(...knots);
    performance.duration = time;
  }
  performance.sounds.sort((a, b) => a.time - b.time);
  return performance;
}
