/** Plays sounds by counting samples, so no timer of the page can put it out of time. */
import type { Sound } from './performance.ts';
import { Tone, type Instrument } from './tone.ts';

export type SynthCommand =
  | { kind: 'play'; sounds: Sound[]; from: number; until: number; run: number }
  | { kind: 'stop' }
  /** `volumes` are by voice, from 0 to 1. */
  | { kind: 'mix'; instrument: Instrument; volumes: number[] }
  | { kind: 'key'; pitch: number; isDown: boolean };

/** How far the `play` command of that `run` has come. */
export interface SynthReport {
  run: number;
  time: number;
  isOver: boolean;
}

export const BLOCK = 128;
const KEYBOARD = -1;
const NOTE_GAIN = 0.17;
const MOST_TONES = 64;
const REPORT_SECONDS = 0.04;
const GAIN_STEP = 0.05;
const ECHO_SECONDS = [0.0531, 0.0673, 0.0797, 0.0911];
const [KNEE, CEILING] = [0.7, 0.97];

/** Leaves ordinary levels alone, and rounds off what would clip. */
function limited(sample: number): number {
  const over = Math.abs(sample) - KNEE;
  return over <= 0
    ? sample
    : Math.sign(sample) * (KNEE + (CEILING - KNEE) * Math.tanh(over / (CEILING - KNEE)));
}

export class Synthesiser {
  private tones: Tone[] = [];
  private playing?: Extract<SynthCommand, { kind: 'play' }>;
  private next = 0;
  private time = 0;
  private reported = 0;
  private instrument: Instrument = 'organ';
  private volumes: number[] = [];
  /** These follow `volumes` gradually, so that a change makes no click. */
  private gains: number[] = [];
  private crowding = 1;
  private readonly scratch = new Float32Array(BLOCK);
  private readonly dry = new Float32Array(BLOCK);
  private readonly room: { line: Float32Array; at: number; dulled: number }[];

  constructor(
    private readonly rate: number,
    private readonly report: (report: SynthReport) => void = () => undefined,
  ) {
    this.room = ECHO_SECONDS.map((seconds) => ({
      line: new Float32Array(Math.round(seconds * rate)),
      at: 0,
      dulled: 0,
    }));
  }

  obey(command: SynthCommand): void {
    if (command.kind === 'mix') {
      ({ instrument: this.instrument, volumes: this.volumes } = command);
      if (!this.tones.length) this.gains = [...command.volumes];
    } else if (command.kind === 'key') {
      for (const tone of this.tones)
        if (tone.voice === KEYBOARD && tone.pitch === command.pitch) tone.held = 0;
      if (command.isDown)
        this.tones.push(new Tone(command.pitch, KEYBOARD, this.instrument, this.rate, Infinity));
    } else {
      for (const tone of this.tones) if (tone.voice !== KEYBOARD) tone.held = 0;
      this.playing = command.kind === 'play' ? command : undefined;
      this.next = 0;
      this.time = this.reported = this.playing?.from ?? 0;
    }
  }

  /** Fills a buffer of any length with what comes next. */
  render(out: Float32Array): void {
    for (let at = 0; at < out.length; at += BLOCK) this.renderBlock(out.subarray(at, at + BLOCK));
  }

  private advance(seconds: number): void {
    if (!this.playing) return;
    const { sounds, until, run } = this.playing;
    for (; this.next < sounds.length && sounds[this.next].time < this.time + seconds; this.next++) {
      const { time, duration, pitch, voice } = sounds[this.next];
      const start = Math.max(time, this.time);
      const [held, delay] = [time + duration - start, start - this.time].map((span) =>
        Math.round(span * this.rate),
      );
      if (held > 0 && this.tones.length < MOST_TONES)
        this.tones.push(new Tone(pitch, voice, this.instrument, this.rate, held, delay));
    }
    this.time += seconds;
    const isOver = this.time >= until;
    if (isOver) this.playing = undefined;
    if (isOver || this.time - this.reported >= REPORT_SECONDS)
      this.report({ run, time: (this.reported = this.time), isOver });
  }

  private renderBlock(out: Float32Array): void {
    this.advance(out.length / this.rate);
    out.fill(0);
    const gains = this.volumes.map((volume, voice) => {
      const gain = this.gains[voice] ?? volume;
      return gain + Math.max(-GAIN_STEP, Math.min(GAIN_STEP, volume - gain));
    });
    // Thick chords are played more softly.
    const held = this.tones.reduce((count, tone) => count + (tone.held > 0 ? 1 : 0), 0);
    const crowding = this.crowding + (Math.sqrt(4 / Math.max(4, held)) - this.crowding) * 0.03;
    for (const tone of this.tones) {
      const from = (this.gains[tone.voice] ?? 1) * this.crowding * NOTE_GAIN;
      const to = (gains[tone.voice] ?? 1) * crowding * NOTE_GAIN;
      tone.addTo(out, this.scratch, from, (to - from) / out.length);
    }
    [this.gains, this.crowding] = [gains, crowding];
    this.tones = this.tones.filter((tone) => !tone.isOver);
    this.addRoom(out);
    for (let at = 0; at < out.length; at++) out[at] = limited(out[at]);
  }

  private addRoom(out: Float32Array): void {
    this.dry.set(out);
    for (const echo of this.room) {
      for (let at = 0; at < out.length; at++) {
        // The tiny constant keeps a dying echo out of the slow denormal range.
        echo.dulled += (echo.line[echo.at] - echo.dulled) * 0.3 + 1e-20;
        echo.line[echo.at] = this.dry[at] + echo.dulled * 0.62;
        echo.at = (echo.at + 1) % echo.line.length;
        out[at] += echo.dulled * 0.045;
      }
    }
  }
}
