/** ABC to notes. abcjs parses the signs; ties, accidentals, repeats and words are worked out here. */
import abcjs from 'abcjs';
import { alterInKey, LETTERS, MAJOR, modulo } from '#core/music/pitch.ts';
import { MOST_BEATS, musicProblems } from '#core/music/problems.ts';
import { emptyScore, HAIR, unfold, type Note, type RepeatSigns, type Score } from '#core/music/score.ts';
import type { Span } from '#core/text/types.ts';
import { readAbcWords, withoutComment, type Slot } from './abc-words.ts';

/** What is used of an element of abcjs's tree, whose own types leave much of it out. */
interface Sign {
  el_type: string;
  type?: string;
  startChar: number;
  endChar: number;
  duration?: number | number[];
  bpm?: number;
  pitches?: { pitch: number; accidental?: string; startTie?: object }[];
  /** A tie on a whole chord. */
  startTie?: object;
  rest?: { type: string; text?: number };
  accidentals?: { acc: string; note: string }[];
  transpose?: number;
  tripletMultiplier?: number;
  tripletR?: number;
  startEnding?: string;
  endEnding?: boolean;
}

interface Tree {
  lines: { staff?: { voices: Sign[][]; key?: Sign; clef?: Sign }[] }[];
  metaText: { tempo?: Sign };
  warnings?: string[];
  getMeterFraction(): { num: number; den?: number };
}

interface Bar extends RepeatSigns {
  signs: Sign[];
}

export interface AbcScore {
  score: Score;
  /** The music alone, without page layout or prose. It is what is drawn. */
  abc: string;
  /** The beats for which the note at each offset of `abc` sounds. */
  marks: (Span & { at: number })[];
  warnings: string[];
}

const ALTERS: Partial<Record<string, number>> = { sharp: 1, flat: -1, natural: 0, dblsharp: 2, dblflat: -2 };

function musicOf(abc: string): string {
  const lines = abc.replace(/^%%begin(text|ps)[^]*?^%%end\1.*$/gm, '').split('\n');
  return `X:1\n${lines
    .map((line) => (/^%%(staves|score)\b/.test(line) ? line : withoutComment(line)))
    .filter((line) => line && !/^[XTCSWZNOHBDFGRA]:(?![|:])/.test(line))
    .join('\n')
    .replace(/!ferm!/g, '!fermata!')
    // abcjs stumbles at a dotted tie; abc2midi plays it as a tie.
    .replace(/^(?!w:).*/gm, (line) => line.replaceAll('.-', '-'))}\n`;
}

function barsOf(signs: Sign[]): Bar[] {
  const bars: Bar[] = [{ signs: [] }];
  for (const sign of signs) {
    const bar = bars[bars.length - 1];
    if (sign.el_type !== 'bar') bar.signs.push(sign);
    else {
      bar.closes = /right_repeat|dbl_repeat/.test(sign.type ?? '');
      const named = sign.startEnding?.replace(/1-3/, '1,2,3').match(/\d/g)?.map(Number);
      const endings = named ?? (sign.endEnding || bar.closes ? undefined : bar.endings);
      bars.push({ signs: [], opens: /left_repeat|dbl_repeat/.test(sign.type ?? ''), endings });
    }
  }
  return bars;
}

function voicesOf({ lines }: Tree): Sign[][] {
  const voices: Sign[][][] = [];
  for (const { staff = [] } of lines) {
    for (const [place, { voices: parts, key, clef }] of staff.entries()) {
      const opening = [
        { ...key, el_type: 'key' },
        { ...clef, el_type: 'clef' },
      ] as Sign[];
      for (const [index, signs] of parts.entries())
        ((voices[place] ??= [])[index] ??= []).push(...opening, ...signs);
    }
  }
  return voices.flat();
}

class AbcReader {
  readonly score = emptyScore();
  readonly marks: AbcScore['marks'] = [];
  readonly slots = new Map<number, Slot>();

  constructor(private readonly barLength: number) {}

  tempo({ bpm, duration }: Sign, beat: number): void {
    const unit = [duration ?? 0.25].flat().reduce((sum, part) => sum + part, 0);
    if (bpm && unit)
      this.score.tempos = [
        ...this.score.tempos.filter((other) => other.beat !== beat),
        { beat, bpm: bpm * unit * 4 },
      ];
  }

  voice(signs: Sign[], voice: number): void {
    const notes: Note[] = [];
    let [beat, shift, fifths, tuplet, inTuplet] = [0, 0, 0, 1, 0];
    let tied = new Map<number, Note>();
    for (const [bar, { signs: inside }] of unfold(barsOf(signs)).entries()) {
      const altered = new Map<number, number>();
      const from = beat;
      for (const sign of inside) {
        if (sign.el_type === 'tempo') this.tempo(sign, beat);
        if (sign.el_type === 'clef')
          shift = (sign.transpose ?? 0) + 1.5 * Number(/[+-]8/.exec(sign.type ?? '') ?? 0);
        if (sign.el_type === 'key') {
          fifths = (sign.accidentals ?? []).reduce((sum, { acc }) => sum + (ALTERS[acc] ?? 0), 0);
          if (!voice && this.score.keys.at(-1)?.fifths !== fifths) this.score.keys.push({ beat, fifths });
        }
        if (sign.el_type !== 'note' || sign.rest?.type === 'spacer') continue;
        if (sign.tripletMultiplier) [tuplet, inTuplet] = [sign.tripletMultiplier, sign.tripletR ?? 3];
        const written = sign.rest?.type.includes('multimeasure')
          ? this.barLength * (sign.rest.text ?? 1)
          : Number(sign.duration) * 4;
        const length = written * (inTuplet-- > 0 ? tuplet : 1);
        const tying = new Map<number, Note>();
        for (const { pitch: step, accidental = '', startTie } of sign.pitches ?? []) {
          const degree = modulo(step, 7);
          if (accidental) altered.set(step, ALTERS[accidental] ?? 0);
          const pitch =
            60 +
            shift +
            12 * Math.floor(step / 7) +
            MAJOR[degree] +
            (altered.get(step) ?? alterInKey(LETTERS[degree], fifths));
          const held = tied.get(step) ?? [...tied.values()].find((note) => note.pitch === pitch);
          const note =
            held && (!accidental || held.pitch === pitch) ? held : { start: beat, length: 0, pitch };
          if (note !== held) notes.push(note);
          note.length += length;
          if (startTie ?? sign.startTie) tying.set(step, note);
        }
        if (sign.pitches) {
          this.marks.push({ at: sign.startChar, from: beat, to: beat + length });
          if (!this.slots.has(sign.startChar))
            this.slots.set(sign.startChar, { at: sign.endChar - 1, beat, bar, voice });
        }
        tied = tying;
        beat += length;
      }
      if (!voice && from && beat > from) this.score.bars.push(from);
    }
    if (!(beat <= MOST_BEATS)) throw musicProblems.tooLong(MOST_BEATS);
    if (notes.length) this.score.voices.push(notes);
    this.score.length = Math.max(this.score.length, beat);
  }

  /** The Open Hymnal brackets what is played over, last of all the close of the tune. */
  introduction(abc: string): Span | undefined {
    const at = abc.lastIndexOf('!sintro!');
    const slots = [...this.slots.values()].sort((a, b) => a.at - b.at);
    const first = at < 0 ? undefined : slots.find((slot) => slot.at > at);
    const end = abc.indexOf('!eintro!', at);
    const after = slots.find((slot) => end > 0 && slot.at > end && slot.voice === first?.voice);
    const last = after && this.marks.find((mark) => Math.abs(mark.from - after.beat) < HAIR);
    return first && { from: first.beat, to: last?.to ?? this.score.length };
  }
}

function parse(abc: string): Tree {
  try {
    return abcjs.parseOnly(abc)[0] as unknown as Tree;
  } catch {
    throw musicProblems.badAbc();
  }
}

/** Reads one tune. */
export function readAbc(source: string): AbcScore {
  const abc = musicOf(source);
  const tree = parse(abc);
  const { num, den = 4 } = tree.getMeterFraction();
  const reader = new AbcReader((num * 4) / den);
  const { score, marks } = reader;
  if (tree.metaText.tempo) reader.tempo(tree.metaText.tempo, 0);
  voicesOf(tree).forEach((signs, voice) => reader.voice(signs, voice));
  score.tempos.sort((a, b) => a.beat - b.beat);
  score.time = /^M:\s*[\dC]/m.test(abc) ? [num, den] : undefined;
  score.syllables = readAbcWords(abc, [...reader.slots.values()]);
  score.introduction = reader.introduction(abc);
  const warnings = (tree.warnings ?? [])
    .filter((warning) => !warning.includes('Unknown decoration'))
    .map((warning) => warning.replace(/<[^>]*>|^Music Line:\d+:\d+: /g, '').slice(0, 120));
  return { score, abc, marks, warnings };
}
