import { alterInKey, keyName, spell } from '#core/music/pitch.ts';
import {
  inForce,
  meanPitch,
  singleLines,
  USUAL_TEMPO,
  type Note,
  type Score,
  type Syllable,
} from '#core/music/score.ts';

/** To a crotchet: fine enough for demisemiquavers and triplets. */
const TICKS = 48;
const PLAIN_LENGTHS = [192, 144, 96, 72, 48, 36, 24, 18, 12, 9, 6, 3];
const BARS_A_LINE = 4;
const ticks = (beat: number): number => Math.round(beat * TICKS);

/** A chord, or a rest if it has no pitches. */
interface Piece {
  from: number;
  length: number;
  pitches: number[];
  isTied: boolean;
}

/** Notes that start and end together share a stem; the others need a voice of their own. */
function stemsOf(notes: Note[]): Piece[][] {
  const chords = new Map<string, Note & { pitches: number[] }>();
  for (const note of notes) {
    const key = `${ticks(note.start)} ${ticks(note.length)}`;
    chords.set(key, { ...note, pitches: [...new Set([...(chords.get(key)?.pitches ?? []), note.pitch])] });
  }
  return (singleLines([...chords.values()]) as (Note & { pitches: number[] })[][]).map((line) =>
    line.map(({ start, length, pitches }) => ({
      from: ticks(start),
      length: ticks(start + length) - ticks(start),
      pitches,
      isTied: false,
    })),
  );
}

function piecesOfBar(chords: Piece[], from: number, to: number): Piece[] {
  const pieces: Piece[] = [];
  let at = from;
  const fill = (until: number, pitches: number[], goesOn: boolean): void => {
    while (at < until) {
      const left = until - at;
      const length = left % 3 ? left % TICKS : (PLAIN_LENGTHS.find((plain) => plain <= left) ?? left);
      pieces.push({ from: at, length, pitches, isTied: pitches.length > 0 && (length < left || goesOn) });
      at += length;
    }
  };
  for (const chord of chords) {
    const end = chord.from + chord.length;
    if (end <= from || chord.from >= to) continue;
    fill(chord.from, [], false);
    fill(Math.min(end, to), chord.pitches, end > to);
  }
  fill(to, [], false);
  return pieces;
}

function lengthSign(length: number): string {
  const unit = [1, 2, 4, 8, 16, 32].find((part) => (length * part) % TICKS === 0) ?? 32;
  const count = (length * unit) / TICKS;
  return `${count === 1 ? '' : count}${unit === 1 ? '' : `/${unit}`}`;
}

function writeBar(pieces: Piece[], fifths: number): string {
  const altered = new Map<string, number>();
  const write = (pitch: number): string => {
    const { letter, alter, octave } = spell(pitch, fifths);
    const name = octave > 4 ? letter.toLowerCase() + "'".repeat(octave - 5) : letter + ','.repeat(4 - octave);
    if (alter === (altered.get(name) ?? alterInKey(letter, fifths))) return name;
    altered.set(name, alter);
    return ['__', '_', '=', '^', '^^'][alter + 2] + name;
  };
  let inTriplet = 0;
  return pieces
    .map(({ length, pitches, isTied, from }, index) => {
      const isTriplet = length % 3 > 0;
      let opening = '';
      if (isTriplet && !inTriplet) {
        while (inTriplet < 3 && (pieces.at(index + inTriplet)?.length ?? 0) % 3) inTriplet++;
        opening = `(3:2:${inTriplet}`;
      }
      if (isTriplet) inTriplet--;
      const heads =
        pitches.length > 1 ? `[${pitches.map(write).join('')}]` : pitches.length ? write(pitches[0]) : 'z';
      const gap = (from - pieces[0].from) % TICKS ? '' : ' ';
      return `${gap}${opening}${heads}${lengthSign(isTriplet ? length * 1.5 : length)}${isTied ? '-' : ''}`;
    })
    .join('');
}

function writeWords(pieces: Piece[], rows: Map<number, Syllable>[]): string[] {
  const lines = rows.map((row) =>
    pieces
      .filter(({ pitches }) => pitches.length)
      .map(({ from }) => {
        const { text, joins, number } = row.get(from) ?? {};
        const safe = text
          ?.replace(/[*_|\\]/g, '')
          .replace(/[-%]/g, '\\$&')
          .replace(/\s+/g, '~');
        return safe ? `${number ? `${number}.~` : ''}${safe}${joins ? '-' : ''}` : '*';
      })
      .join(' '),
  );
  return lines.slice(0, lines.findLastIndex((line) => /[^* ]/.test(line)) + 1).map((line) => `w: ${line}`);
}

/** The music of a tune, from its `M:` line on. Four voices share two staves, as in a hymnal. */
export function writeAbc(score: Score, barsALine = BARS_A_LINE): string {
  const voices = score.voices.flatMap(stemsOf);
  const keyAt = (tick: number): number => inForce(score.keys, tick / TICKS)?.fifths ?? 0;
  const isLow = (chords: Piece[], index: number): boolean =>
    voices.length === 4
      ? index > 1
      : meanPitch(chords.map(({ pitches }) => ({ start: 0, length: 0, pitch: pitches[0] }))) < 59;
  const clefs = voices.map((chords, index) => (isLow(chords, index) ? 'bass' : 'treble'));
  const rows: Map<number, Syllable>[] = [];
  for (const syllable of score.syllables) {
    while (rows.length <= syllable.row) rows.push(new Map());
    rows[syllable.row].set(ticks(syllable.beat), syllable);
  }
  const lines = [
    `M:${score.time?.join('/') ?? 'none'}`,
    'L:1/4',
    `Q:1/4=${Math.round(inForce(score.tempos, 0)?.bpm ?? USUAL_TEMPO)}`,
    ...(voices.length === 4 ? ['%%score (1 2) (3 4)'] : []),
    ...clefs.map((clef, index) => `V:${index + 1} clef=${clef}`),
    `K:${keyName(keyAt(0))}`,
  ];
  const edges = [...new Set([0, ...score.bars, score.length].map(ticks))];
  for (let first = 0; first < edges.length - 1; first += barsALine) {
    const starts = edges.slice(first, Math.min(first + barsALine, edges.length - 1));
    for (const [voice, chords] of voices.entries()) {
      const bars = starts.map((from, index) => piecesOfBar(chords, from, edges[first + index + 1]));
      const written = bars.map((pieces, index) => {
        const [from, before] = [starts[index], edges[Math.max(0, first + index - 1)]];
        const key = keyAt(from) === keyAt(before) ? '' : `[K:${keyName(keyAt(from))} clef=${clefs[voice]}]`;
        const tempo = voice
          ? undefined
          : score.tempos.findLast(({ beat }) => ticks(beat) > before && ticks(beat) <= from);
        return key + (tempo ? `[Q:1/4=${Math.round(tempo.bpm)}]` : '') + writeBar(pieces, keyAt(from));
      });
      lines.push(
        `[V:${voice + 1}]${written.join(' |')} ${first + barsALine < edges.length - 1 ? '|' : '|]'}`,
      );
      if (!voice) lines.push(...writeWords(bars.flat(), rows));
    }
  }
  return `${lines.join('\n')}\n`;
}
