import { keyName } from './pitch.ts';
import { HAIR, inForce, meanPitch, singleLines, USUAL_TEMPO, type Note, type Score } from './score.ts';
import { syllableOf } from './solfa-syllables.ts';

/** One beat of every voice. */
export interface SolfaColumn {
  from: number;
  to: number;
  /** What stands before it: a bar line, the half-way mark or a colon. */
  sign: '|' | '!' | ':';
  cells: string[];
}

export interface SolfaSheet {
  heading: string[];
  voices: string[];
  bars: SolfaColumn[][];
}

const LOWEST_ALTO_MEAN = 60;
const BARS_A_LINE = 4;

function voiceNames(lines: Note[][]): string[] {
  if (lines.length === 4) return ['S', 'A', 'T', 'B'];
  const used: string[] = [];
  return lines.map((notes, index) => {
    const isLow = meanPitch(notes) < LOWEST_ALTO_MEAN;
    const letter = isLow ? (meanPitch(notes) < 54 ? 'B' : 'T') : index ? 'A' : 'S';
    used.push(letter);
    const count = used.filter((other) => other === letter).length;
    return count > 1 ? `${letter}${count}` : letter;
  });
}

function cellOf(notes: Note[], from: number, pulse: number, name: (pitch: number) => string): string {
  const inside = notes.filter(
    ({ start, length }) => start < from + pulse - HAIR && start + length > from + HAIR,
  );
  const edges = inside
    .flatMap(({ start, length }) => [start, start + length])
    .map((beat) => (beat - from) / pulse);
  const fits = (count: number): boolean =>
    edges.every(
      (edge) => edge < HAIR || edge > 1 - HAIR || Math.abs(edge * count - Math.round(edge * count)) < 0.01,
    );
  const count = [1, 2, 4, 3, 6, 8].find(fits) ?? 4;
  const slots = Array.from({ length: count }, (_, slot) => {
    const beat = from + (slot * pulse) / count;
    const note = inside.findLast(({ start, length }) => start < beat + HAIR && start + length > beat + HAIR);
    return !note
      ? ''
      : note.start > Math.max(from - HAIR, beat - pulse / count + HAIR)
        ? name(note.pitch)
        : '-';
  });
  if (count !== 4) return slots.join(count === 2 ? '.' : '~');
  const half = (first: string, second: string): string =>
    second === (first && '-') ? first : `${first} ,${second}`;
  const [early, late] = [half(slots[0], slots[1]), half(slots[2], slots[3])];
  return `${early}.${late.replace(/^- ,(?=.)/, ',')}`;
}

export function solfaSheet(score: Score): SolfaSheet {
  const lines = score.voices.flatMap(singleLines);
  const voices = voiceNames(lines);
  const pulse = 4 / (score.time?.[1] ?? 4);
  const keyAt = (beat: number): number => inForce(score.keys, beat)?.fifths ?? 0;
  // An opening bar of part of a beat is filled out with a rest, so that the beats fall with the bar lines.
  const opening = score.bars.at(1) ?? 0;
  const bars: SolfaColumn[][] = [];
  for (
    let from = opening - Math.ceil(opening / pulse - HAIR) * pulse;
    from < score.length - HAIR;
    from += pulse
  ) {
    const opensBar =
      score.bars.some((beat) => Math.abs(beat - from) < HAIR) &&
      (from > 0 || !score.time || !opening || opening > score.time[0] * pulse - HAIR);
    if (opensBar || !bars.length) bars.push([]);
    const bar = bars[bars.length - 1];
    const fifths = keyAt(Math.max(0, from));
    const change = fifths === keyAt(Math.max(0, from - pulse)) ? '' : `[${keyName(fifths)}]`;
    const isHalfWay = bar.at(0)?.sign === '|' && bar.length > 1 && bar.length * 2 === score.time?.[0];
    const cells = lines.map(
      (notes, index) =>
        (index ? '' : change) +
        cellOf(notes, from, pulse, (pitch) => syllableOf(pitch, fifths, voices[index])),
    );
    bar.push({ from, to: from + pulse, sign: opensBar ? '|' : isHalfWay ? '!' : ':', cells });
  }
  const tempo = Math.round((score.tempos.at(0)?.bpm ?? USUAL_TEMPO) / pulse);
  const heading = [
    `Key: ${keyName(keyAt(0))}`,
    `Time: ${score.time?.join('/') ?? 'free'}`,
    `Tempo: ${tempo}`,
  ];
  return { heading, voices, bars };
}

/** Text that `readSolfa` reads back, with the beats of the voices under one another. */
export function writeSolfa(score: Score): string {
  const { heading, voices, bars } = solfaSheet(score);
  const systems = [heading.join('\n')];
  for (let at = 0; at < bars.length; at += BARS_A_LINE) {
    const columns = bars.slice(at, at + BARS_A_LINE).flat();
    const write = (index: number): string =>
      columns
        .map(
          ({ sign, cells }) =>
            sign + cells[index].padEnd(Math.max(1, ...cells.map(({ length }) => length)) + 1),
        )
        .join('');
    systems.push(voices.map((name, index) => `${name}: ${write(index)}|`).join('\n'));
  }
  return `${systems.join('\n\n')}\n`;
}
