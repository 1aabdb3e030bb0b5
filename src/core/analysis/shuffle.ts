import { Random } from '../random.ts';
import type { Span } from '../text/types.ts';
import { TRAIT, type LetterText } from './letter-text.ts';

export const SHUFFLE_UNITS = ['letter', 'word', 'verse'] as const;
export type ShuffleUnit = (typeof SHUFFLE_UNITS)[number];

/** The positions of a span's letters, after its letters, words or verses are put in a seeded random order. */
export function shuffledPositions(
  text: LetterText,
  { from, to }: Span,
  unit: ShuffleUnit,
  random: Random,
): Uint32Array {
  const positions = new Uint32Array(to - from).map((_, step) => from + step);
  if (unit === 'letter') {
    random.shuffle(positions);
    return positions;
  }
  const cuts = [from, ...text.starts[unit].filter((start) => start > from && start < to), to];
  const pieces = cuts.slice(1).map((_, piece) => piece);
  random.shuffle(pieces);
  let at = 0;
  for (const piece of pieces)
    for (let position = cuts[piece]; position < cuts[piece + 1]; position++) positions[at++] = position;
  return positions;
}

/** The text with the letters of a span shuffled, each with its points. Words and verses keep their lengths. */
export function withShuffledLetters(text: LetterText, span: Span, seed: number, trial: number): LetterText {
  const [codes, traits] = [text.codes.slice(), text.traits.slice()];
  shuffledPositions(text, span, 'letter', new Random(seed, trial)).forEach((source, step) => {
    const at = span.from + step;
    codes[at] = text.codes[source];
    traits[at] = (text.traits[source] & ~TRAIT.maqqefAfter) | (text.traits[at] & TRAIT.maqqefAfter);
  });
  return { ...text, codes, traits };
}
