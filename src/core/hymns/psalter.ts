/** The built-in book: each psalm, pointed in halves, with one of eight single chants. */
import { defineMessages } from '../messages.ts';
import type { Pass } from '../music/performance.ts';
import { makeHymn, type Hymn } from './hymn.ts';

export const PSALTER_ID = 'psalm-';

export const psalterWords = defineMessages('psalter', {
  book: 'Psalter',
  title: (number: number) => `Psalm ${number}`,
  tune: (number: number, key: string) => `Lectern chant ${number} in ${key}`,
  /** A key by its letter, as in `B♭`. */
  key: (letter: string) => letter,
  minor: (key: string) => `${key} minor`,
  metre: 'Single chant',
  composer: 'Composed for Lectern (model-made)',
  copyright: 'Words: King James Version, public domain',
});

/** Doh, the tonic if it is minor, and ten chords in each of four voices. */
const CHANTS: [doh: string, minor: string, ...voices: string[]][] = [
  [
    'D',
    '',
    'm f m r s l s f r d',
    'd d d t, d d d d t, d',
    's l s s s f m l s m',
    'd f, d s, m, f, d f, s, d',
  ],
  [
    'F',
    '',
    'd r m s m s f m r d',
    's, t, d t, d d d d t, s,',
    'm s s s s s l s f m',
    'd s, d s, d m, f, s, s, d',
  ],
  [
    'Eb',
    '',
    's l f m m f r d t, d',
    'd d t, d d d l, s, s, s,',
    'm l s s l l f m r m',
    'd f, s, d l, f, f, s, s, d',
  ],
  [
    'G',
    '',
    'm r d t, d r m f r d',
    'd t, l, s, s, t, d d t, s,',
    's s m m m s s l f m',
    'd s, l, m, d s, d f, s, d',
  ],
  [
    'C',
    '',
    "s d' t d' l s f m r m",
    'm m r m d m r d t, d',
    "d' s s s f s l s s s",
    'd d s, d f, d f, s, s, d',
  ],
  [
    'G',
    'E',
    'd r d t, m f r d t, l,',
    'l, l, l, se, l, l, t, l, se, l,',
    'm f m m m r f m r d',
    'l, r, l, m, d r t, d m, l,',
  ],
  [
    'F',
    'D',
    'm m r m d r m r t, l,',
    'd t, l, se, l, t, d l, se, l,',
    'l s l m m s s f m d',
    'l, m, f, m, l, s, d, r, m, l,',
  ],
  [
    'Bb',
    'G',
    'l, t, d t, d r d l, se, l,',
    'm, se, l, se, l, l, l, f, m, m,',
    'd m m m m f m r t, d',
    'l, m, l, m, l, r, l, r, m, l,',
  ],
];
const MAJOR_CHANTS = 5;
/** The psalms of lament and penitence, by a model's labelling, take the minor chants. */
const LAMENTS = new Set([
  3, 5, 6, 7, 10, 12, 13, 14, 17, 22, 25, 26, 28, 31, 32, 35, 38, 39, 41, 42, 43, 44, 51, 53, 54, 55, 56, 58,
  59, 60, 64, 69, 70, 74, 77, 79, 80, 83, 86, 88, 90, 102, 109, 120, 123, 129, 130, 137, 140, 141, 142, 143,
]);
/** Each half of a chant opens with its reciting note, and leaves so many syllables for its cadence. */
const HALVES = [
  { from: 0, to: 4, cadence: 3 },
  { from: 12, to: 16, cadence: 5 },
];
const SYLLABLES_A_RECITING_NOTE = 4;

function chantSolfa([doh, , ...voices]: (typeof CHANTS)[number]): string {
  const lines = voices.map((voice, index) => {
    const notes = voice.split(' ');
    return `${'SATB'[index]}: ${'|# :- |# :# |# :- ||# :- |# :# |# :# |# :- ||'.replace(/#/g, () => notes.shift() ?? '')}`;
  });
  return [`Key: ${doh}`, 'Time: 2/2', 'Tempo: 84', ...lines].join('\n');
}

/** Parts a verse at the strongest stop near its middle. */
export function pointVerse(verse: string): string[] {
  const cost = ({ 1: stop, index }: RegExpExecArray): number =>
    Math.abs(index / verse.length - 0.5) + (stop === ',' ? 0.25 : stop ? 0 : 0.6);
  const best = [...verse.matchAll(/([:;?!.,]?) (?!Selah)/g)].sort((a, b) => cost(a) - cost(b)).at(0);
  return best
    ? [verse.slice(0, best.index + best[1].length), verse.slice(best.index + best[0].length)]
    : [verse];
}

/** The reciting notes last as long as their words need. */
export const recitingHolds = (lines: readonly string[]): Pass['holds'] =>
  HALVES.map(({ from, to, cadence }, index) => {
    const syllables = lines.at(index)?.match(/(?!(?<=[^aeiou\s]\w|\w[^aeiou\s])e\b)[aeiouy]+/gi)?.length ?? 0;
    return { from, to, factor: Math.max(0.6, (syllables - cadence) / SYLLABLES_A_RECITING_NOTE) };
  });

export function psalm(number: number, verses: readonly string[]): Hymn {
  const index = LAMENTS.has(number)
    ? MAJOR_CHANTS + (number % (CHANTS.length - MAJOR_CHANTS))
    : (number - 1) % MAJOR_CHANTS;
  const [doh, minor] = CHANTS[index];
  const stanzas = verses.map((verse, at) => ({ label: `v${at + 1}`, lines: pointVerse(verse) }));
  return makeHymn({
    id: PSALTER_ID + number,
    title: psalterWords.title(number),
    book: psalterWords.book,
    number: String(number),
    composers: [psalterWords.composer],
    tune: psalterWords.tune(
      index + 1,
      minor ? psalterWords.minor(psalterWords.key(minor)) : psalterWords.key(doh.replace('b', '♭')),
    ),
    metre: psalterWords.metre,
    ranges: [`Ps.${number}.1-Ps.${number}.${verses.length}`],
    copyright: psalterWords.copyright,
    language: 'en',
    stanzas,
    order: stanzas.map(({ label }) => label),
    solfa: chantSolfa(CHANTS[index]),
  });
}
