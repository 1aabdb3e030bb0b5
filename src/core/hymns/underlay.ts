/** Joins the syllables under a score back into words, lines and stanzas. */
import type { Score, Syllable } from '../music/score.ts';
import type { Span } from '../text/types.ts';
import { freeLabel, type Stanza } from './hymn.ts';

export interface TimedWord {
  text: string;
  beat: number;
  syllables: number;
}

/** One stanza as it lies under the notes. */
export interface Underlay extends Span {
  number: number;
  words: TimedWord[];
  refrain: TimedWord[];
}

const PAUSE = /[.,;:!?]\P{L}*$/u;
const SHORTEST_LINE = 5;
const SHORTEST_REFRAIN = 4;

function wordsOf(syllables: readonly Syllable[]): TimedWord[] {
  const words: TimedWord[] = [];
  for (const [index, { text, beat }] of syllables.entries()) {
    // Two words may share one note.
    for (const [place, piece] of text.split(' ').filter(Boolean).entries()) {
      const open = !place && index && syllables[index - 1].joins ? words.at(-1) : undefined;
      if (open) Object.assign(open, { text: open.text + piece, syllables: open.syllables + 1 });
      else words.push({ text: piece, beat, syllables: place ? 0 : 1 });
    }
  }
  return words;
}

/** A score may set some stanzas to other music: a new setting starts where new numbers do. */
function settingsOf({ syllables, length }: Score): Span[] {
  const starts = [0];
  const numbered = syllables.filter(({ number, row }) => number && !row);
  for (const [index, { number, beat }] of numbered.entries())
    if (index && !numbered.slice(0, index).some((other) => other.number === number)) starts.push(beat);
  return starts.map((from, index) => ({ from, to: starts.at(index + 1) ?? length }));
}

function underlaysOfSetting(syllables: Syllable[], span: Span, before: number): Underlay[] {
  const rows = [...new Set(syllables.map(({ row }) => row))].sort((a, b) => a - b);
  const lower = syllables.filter(({ row }) => row !== rows[0]);
  const [first, last] = [lower.at(0)?.beat ?? -Infinity, lower.at(-1)?.beat ?? Infinity];
  const top = syllables.filter(({ row }) => row === rows[0]);
  // The first stanza may run a little past the others, so a refrain starts only after a stop.
  const opening =
    top.find(({ beat }, index) => beat > last && (!index || PAUSE.test(top[index - 1].text))) ??
    top.find(({ beat, isShared }) => beat > last && isShared);
  const numbered = top.find(({ number }) => number)?.beat ?? first;
  const outside = top.filter(
    ({ beat }) => beat >= (opening?.beat ?? Infinity) || beat < Math.min(first, numbered),
  );
  const refrain = new Set(outside.length >= SHORTEST_REFRAIN ? outside : []);
  return rows.map((row, index) => {
    const own = syllables.filter((one) => !refrain.has(one) && (one.row === row || one.isShared));
    const number = own.find((one) => one.number && one.row === row)?.number ?? before + index + 1;
    return { ...span, number, words: wordsOf(own), refrain: wordsOf([...refrain]) };
  });
}

export function underlaysOf(score: Score): Underlay[] {
  const sorted = score.syllables.toSorted((a, b) => a.beat - b.beat);
  const underlays: Underlay[] = [];
  for (const span of settingsOf(score)) {
    const inside = sorted.filter(({ beat }) => beat >= span.from && beat < span.to);
    underlays.push(...underlaysOfSetting(inside, span, underlays.length));
  }
  return underlays.sort((a, b) => a.number - b.number);
}

/** How many of the words make the next line: by the metre if a capital bears it out, else by punctuation. */
function lineLength(words: readonly TimedWord[], wanted?: number): number {
  let sum = 0;
  const breaks = words.map(({ syllables, text }, index) => ({
    count: index + 1,
    syllables: (sum += syllables),
    isCapital: !/^\P{L}*\p{Ll}/u.test(words.at(index + 1)?.text ?? ''),
    isPause: PAUSE.test(text),
  }));
  const cost = ({ syllables, isCapital, isPause }: (typeof breaks)[number]): number =>
    Math.abs(syllables - (wanted ?? 8)) * (wanted ? 1 : 0.3) +
    (isCapital ? 0 : wanted ? 1.8 : 3.5) +
    (isPause ? 0 : 1.2);
  const possible = breaks.filter(
    ({ syllables }) => wanted ?? (syllables >= SHORTEST_LINE && sum - syllables > 3),
  );
  const best = [...possible, breaks[breaks.length - 1]].sort((a, b) => cost(a) - cost(b))[0];
  return sum - best.syllables < 2 ? words.length : best.count;
}

function linesOf(words: readonly TimedWord[], metre: readonly number[]): string[] {
  const lines: string[] = [];
  for (const left = [...words]; left.length;) {
    const line = left.splice(0, lineLength(left.slice(0, 40), metre.at(lines.length)));
    lines.push(line.map(({ text }) => text).join(' '));
  }
  return lines;
}

export function stanzasOf(score: Score, metre = ''): Stanza[] {
  const counts = (metre.match(/\d+/g) ?? []).map(Number).filter(Boolean);
  const stanzas: Stanza[] = [];
  for (const { number, words, refrain } of underlaysOf(score)) {
    const lines = linesOf(words, counts);
    const verse = { label: freeLabel(`v${number}`, stanzas), lines };
    const chorus = { label: freeLabel('c', stanzas), lines: linesOf(refrain, counts.slice(lines.length)) };
    const isKnown = stanzas.some((other) => other.lines.join(' ') === chorus.lines.join(' '));
    const parts =
      refrain.at(0) && words.at(0) && refrain[0].beat < words[0].beat ? [chorus, verse] : [verse, chorus];
    stanzas.push(...parts.filter((part) => part.lines.length && (part === verse || !isKnown)));
  }
  return stanzas;
}
