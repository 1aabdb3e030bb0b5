/** Tonic sol-fa, as docs/sol-fa.md describes it. */
import type { Problem } from '../problem.ts';
import type { Span } from '../text/types.ts';
import { fifthsOf, readKey } from './pitch.ts';
import { musicProblems } from './problems.ts';
import { emptyScore, inForce, type Note, type Score } from './score.ts';
import { dohOf, readSyllable } from './solfa-syllables.ts';

/** A mistake, and where it is in the text. */
export interface Fault extends Span {
  problem: Problem;
}

/** One beat of one voice. */
interface Pulse extends Span {
  text: string;
  opensBar: boolean;
}

const BRIDGE = /\(([^)]*)\)\s*(?=([a-z]{1,2}))/i;
const NEW_KEY = /\[([^\]]*)\]/;
const DEFAULT_PULSES = 4;

function pulsesOf(line: string, offset: number): Pulse[] {
  return [...line.matchAll(/(^(?![|:!/])|\|+|[:!/])([^|:!/]*)/g)].flatMap(
    ({ 0: whole, 1: sign, 2: text, index }) => {
      const isEdge = !sign || sign.length > 1 || (sign === '|' && index + whole.length === line.length);
      if (isEdge && !text.trim()) return [];
      const from = offset + index + sign.length;
      return [{ text, from, to: from + text.length, opensBar: !sign || sign.startsWith('|') }];
    },
  );
}

/** What is written in a beat, each with its share of it. */
function divide(beat: string): [written: string, share: number][] {
  if (beat.includes('~')) return beat.split('~').map((part, _, all) => [part.trim(), 1 / all.length]);
  return beat.split('.').flatMap((half, place, halves) =>
    // A comma that clings to the syllable before it, and to none after, lowers the octave.
    half.split(/(?<=^|\s),|,(?=[a-z-])/i).map((part, index, parts): [string, number] => {
      const isDotted =
        place > 0 && parts.length > 1 && !index && !part.trim() && /[a-z-][^.]*\.,/i.test(beat);
      return [isDotted ? '-' : part.trim(), 1 / halves.length / parts.length];
    }),
  );
}

function barsOf(pulses: Pulse[]): Pulse[][] {
  const bars: Pulse[][] = [];
  for (const pulse of pulses) {
    if (pulse.opensBar || !bars.length) bars.push([]);
    bars[bars.length - 1].push(pulse);
  }
  return bars;
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? DEFAULT_PULSES;
}

class SolfaReader {
  readonly score: Score = { ...emptyScore(), keys: [{ beat: 0, fifths: 0 }] };
  readonly faults: Fault[] = [];
  private readonly voices = new Map<string, Pulse[]>();
  private readonly words: string[] = [];
  private tempo = 90;
  private isFree = false;

  constructor(text: string) {
    for (const { 0: line, index } of text.matchAll(/^.*\S.*$/gm)) this.readLine(line, index);
    const { score } = this;
    const voices = [...this.voices];
    const bars = voices.map(([, pulses]) => barsOf(pulses));
    if (!this.isFree) score.time ??= [commonest(bars.flat().map(({ length }) => length)), 4];
    score.tempos = [{ beat: 0, bpm: this.tempo * this.pulse }];
    for (const [index, [name, pulses]] of voices.entries()) {
      this.check(name, bars[index], voices[0][1].length);
      pulses.forEach((pulse, at) => this.readKeyChange(pulse, at * this.pulse, name));
      score.length = Math.max(score.length, pulses.length * this.pulse);
    }
    score.voices = voices.map(([name, pulses]) => this.notesOf(name, pulses));
    score.bars = voices
      .at(0)?.[1]
      .flatMap(({ opensBar }, at) => (opensBar || !at ? [at * this.pulse] : [])) ?? [0];
    this.words.forEach((words, row) => this.underlay(words, row));
  }

  private get pulse(): number {
    return 4 / (this.score.time?.[1] ?? 4);
  }

  private fault({ from, to }: Span, problem: Problem): void {
    this.faults.push({ from, to, problem });
  }

  private readLine(line: string, from: number): void {
    const span = { from, to: from + line.length };
    const [, field = '', value = ''] =
      /^\s*(key|doh is|doh|time|tempo|title|%|W\d*(?=:))\s*[:=]?\s*(.*?)\s*$/i.exec(line) ?? [];
    const voice = /^\s*([SATB]\d*)\s*:/.exec(line);
    if (voice) {
      const pulses = pulsesOf(line.slice(voice[0].length), from + voice[0].length);
      this.voices.set(voice[1], [...(this.voices.get(voice[1]) ?? []), ...pulses]);
    } else if (/^(key|doh)/i.test(field)) {
      const fifths = readKey(value);
      const beat = ([...this.voices.values()].at(0)?.length ?? 0) * this.pulse;
      if (fifths === undefined) this.fault(span, musicProblems.noSuchKey(value));
      else this.changeKey(beat, fifths);
    } else if (/^time/i.test(field)) {
      const time = /^([1-9]\d?)\s*\/\s*(1|2|4|8|16)$/.exec(value);
      if (time) this.score.time = [Number(time[1]), Number(time[2])];
      else if (/^free$/i.test(value)) this.isFree = true;
      else this.fault(span, musicProblems.badTime(value));
    } else if (/^tempo/i.test(field)) {
      if (Number(value) >= 20 && Number(value) <= 300) this.tempo = Number(value);
      else this.fault(span, musicProblems.badTempo(value));
    } else if (/^w/i.test(field)) {
      const row = Math.min(30, Math.max(1, Number(field.slice(1)))) - 1;
      this.words[row] = `${this.words[row] ?? ''} ${value}`;
    } else if (!field) this.fault(span, musicProblems.unnamedLine());
  }

  private check(name: string, bars: Pulse[][], expected: number): void {
    const needs = this.score.time?.[0];
    const before = this.faults.length;
    const spanOf = (bar: Pulse[]): Span => ({ from: bar[0].from, to: bar[bar.length - 1].to });
    for (const [index, bar] of bars.entries()) {
      const mayBeShort = index === 0 || index === bars.length - 1;
      if (needs && (bar.length > needs || (bar.length < needs && !mayBeShort)))
        this.fault(spanOf(bar), musicProblems.badBar(name, index + 1, bar.length, needs));
    }
    const { length } = bars.flat();
    if (length && length !== expected && this.faults.length === before)
      this.fault(spanOf(bars[bars.length - 1]), musicProblems.unevenVoice(name, length, expected));
  }

  private changeKey(beat: number, fifths: number): void {
    const others = this.score.keys.filter((key) => key.beat !== beat);
    this.score.keys = [...others, { beat, fifths }].sort((a, b) => a.beat - b.beat);
  }

  private readKeyChange(pulse: Pulse, beat: number, voice: string): void {
    const [named, bridge] = [NEW_KEY.exec(pulse.text), BRIDGE.exec(pulse.text)];
    if (named) {
      const fifths = readKey(named[1]);
      if (fifths === undefined) this.fault(pulse, musicProblems.noSuchKey(named[1]));
      else this.changeKey(beat, fifths);
    } else if (bridge) {
      const [was, is] = [readSyllable(bridge[1]), readSyllable(bridge[2])];
      const doh = dohOf(inForce(this.score.keys, beat - 0.01)?.fifths ?? 0, voice);
      if (was === undefined || is === undefined) this.fault(pulse, musicProblems.notSolfa(bridge[0]));
      else this.changeKey(beat, fifthsOf(doh + was - is));
    }
  }

  private notesOf(voice: string, pulses: Pulse[]): Note[] {
    const notes: Note[] = [];
    let sounding: Note | undefined;
    for (const [at, pulse] of pulses.entries()) {
      let start = at * this.pulse;
      const doh = dohOf(inForce(this.score.keys, start)?.fifths ?? 0, voice);
      for (const [written, share] of divide(pulse.text.replace(NEW_KEY, '').replace(BRIDGE, ''))) {
        const [length, step] = [share * this.pulse, readSyllable(written)];
        if (/^[-–—]$/.test(written)) {
          if (sounding) sounding.length += length;
        } else if (step !== undefined) notes.push((sounding = { start, length, pitch: doh + step }));
        else {
          sounding = undefined;
          if (written) this.fault(pulse, musicProblems.notSolfa(written));
        }
        start += length;
      }
    }
    return notes;
  }

  private underlay(words: string, row: number): void {
    const melody = this.score.voices.at(0) ?? [];
    for (const [index, written] of (words.match(/[^\s-]+-?/g) ?? []).slice(0, melody.length).entries()) {
      const [text, joins] = [written.replace(/-$/, ''), written.endsWith('-')];
      if (!/^[_*]$/.test(text)) this.score.syllables.push({ beat: melody[index].start, row, text, joins });
    }
  }
}

/** Whatever can be read is in the score, even if there are faults. */
export function readSolfa(text: string): { score: Score; faults: Fault[] } {
  const { score, faults } = new SolfaReader(text);
  return { score, faults: faults.sort((a, b) => a.from - b.from) };
}
