import { semitonesOf } from '#core/music/pitch.ts';
import { MOST_BEATS, musicProblems } from '#core/music/problems.ts';
import {
  emptyScore,
  HAIR,
  unfold,
  type Note,
  type RepeatSigns,
  type Score,
  type Syllable,
} from '#core/music/score.ts';
import { childrenOf, select, textAt, textsAt, type XmlElement } from '../xml-tree.ts';

const numberAt = (element: XmlElement, path: string): number => Number(textAt(element, path)) || 0;

/** The places of a part's measures, in the order in which they are played. */
function playingOrder(measures: XmlElement[]): number[] {
  let open: number[] | undefined;
  const signs = measures.map((measure, index): RepeatSigns & { index: number } => {
    const repeats = select(measure, 'barline/repeat').map(({ attributes }) => attributes.direction);
    const marks = select(measure, 'barline/ending').map(({ attributes }) => attributes);
    const endings =
      marks
        .find(({ type }) => type === 'start')
        ?.number?.match(/\d+/g)
        ?.map(Number) ?? open;
    open = marks.some(({ type }) => type !== 'start') ? undefined : endings;
    return { index, endings, opens: repeats.includes('forward'), closes: repeats.includes('backward') };
  });
  return unfold(signs).map(({ index }) => index);
}

class PartReader {
  readonly voices = new Map<string, Note[]>();
  readonly syllables = new Map<string, Syllable[]>();
  private readonly sung = new Set<XmlElement>();
  private divisions = 1;
  private shift = 0;

  constructor(
    private readonly score: Score,
    private readonly isFirst: boolean,
  ) {}

  /** Returns the beat at which the measure ends. */
  measure(measure: XmlElement, from: number): number {
    let [beat, chordStart, end] = [from, from, from];
    for (const element of childrenOf(measure)) {
      const length = Math.max(0, numberAt(element, 'duration') / this.divisions);
      const tempo = Number(
        [element, ...select(element, 'sound')].find(({ attributes }) => attributes.tempo)?.attributes.tempo,
      );
      if (tempo > 0 && this.isFirst) this.score.tempos.push({ beat, bpm: tempo });
      if (element.name === 'attributes') this.attributes(element, beat);
      if (element.name === 'backup') beat = Math.max(from, beat - length);
      if (element.name === 'forward') beat += length;
      if (element.name === 'note' && length) {
        if (!select(element, 'chord').length) [chordStart, beat] = [beat, beat + length];
        this.note(element, chordStart, length);
      }
      end = Math.max(end, beat);
    }
    return end;
  }

  private attributes(element: XmlElement, beat: number): void {
    this.divisions = numberAt(element, 'divisions') || this.divisions;
    if (select(element, 'transpose').length)
      this.shift =
        numberAt(element, 'transpose/chromatic') + 12 * numberAt(element, 'transpose/octave-change');
    if (!this.isFirst) return;
    if (textAt(element, 'key/fifths'))
      this.score.keys.push({ beat, fifths: Math.max(-7, Math.min(7, numberAt(element, 'key/fifths'))) });
    if (numberAt(element, 'time/beats'))
      this.score.time ??= [numberAt(element, 'time/beats'), numberAt(element, 'time/beat-type') || 4];
  }

  private note(element: XmlElement, start: number, length: number): void {
    const spelling = {
      letter: textAt(element, 'pitch/step'),
      alter: Math.round(numberAt(element, 'pitch/alter')),
    };
    if (!/^[A-G]$/.test(spelling.letter) || select(element, 'cue').length) return;
    const pitch = semitonesOf(spelling) + 12 * (numberAt(element, 'pitch/octave') + 1) + this.shift;
    const voice = textAt(element, 'voice');
    const notes = this.voices.get(voice) ?? [];
    this.voices.set(voice, notes);
    const isTied = select(element, 'tie').some(({ attributes }) => attributes.type === 'stop');
    const held =
      isTied &&
      notes.findLast((note) => note.pitch === pitch && Math.abs(note.start + note.length - start) < HAIR);
    if (held) held.length += length;
    else notes.push({ start, length, pitch });
    if (this.sung.has(element)) return;
    this.sung.add(element);
    const syllables = this.syllables.get(voice) ?? [];
    this.syllables.set(voice, syllables);
    for (const [index, lyric] of select(element, 'lyric').entries()) {
      const [, number, text] = /^(?:(\d+)\.\s*)?(.*)$/.exec(
        textsAt(lyric, 'text').join(' '),
      ) as RegExpExecArray;
      const row = Math.max(0, Number(/\d{1,2}$/.exec(lyric.attributes.number ?? '') ?? index + 1) - 1);
      const joins = /begin|middle/.test(textsAt(lyric, 'syllabic').at(-1) ?? '');
      if (text) syllables.push({ beat: start, row, text, joins, number: Number(number) || undefined });
    }
  }
}

export function readMusicXml(root: XmlElement): Score {
  if (root.name === 'score-timewise') throw musicProblems.timewise();
  const score: Score = { ...emptyScore(), bars: [] };
  const parts = select(root, 'part').map((part, index) => ({
    measures: select(part, 'measure'),
    reader: new PartReader(score, !index),
  }));
  for (const place of playingOrder(parts.at(0)?.measures ?? [])) {
    const from = score.length;
    score.bars.push(from);
    for (const { measures, reader } of parts)
      if (place < measures.length)
        score.length = Math.max(score.length, reader.measure(measures[place], from));
  }
  if (!(score.length <= MOST_BEATS)) throw musicProblems.tooLong(MOST_BEATS);
  // The voice with most words goes first, since the words are written under the first.
  const voices = parts.flatMap(({ reader }) =>
    [...reader.voices].map(([name, notes]) => ({ notes, words: reader.syllables.get(name) ?? [] })),
  );
  const lead = voices.toSorted((a, b) => b.words.length - a.words.length).at(0);
  if (!lead) throw musicProblems.noNotes();
  return {
    ...score,
    syllables: lead.words,
    voices: [lead, ...voices.filter((voice) => voice !== lead)].map(({ notes }) => notes),
  };
}
