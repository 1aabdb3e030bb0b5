import { fold } from '../text/fold.ts';
import { usualMetre, type Hymn } from './hymn.ts';

export const FACETS = {
  book: (hymn) => [hymn.book],
  theme: (hymn) => hymn.themes,
  author: (hymn) => hymn.authors,
  composer: (hymn) => hymn.composers,
  metre: (hymn) => [usualMetre(hymn.metre)],
  tune: (hymn) => [hymn.tune],
} satisfies Record<string, (hymn: Hymn) => string[]>;
export type Facet = keyof typeof FACETS;
export const FACET_NAMES = Object.keys(FACETS) as Facet[];

export interface FoundHymn {
  hymn: Hymn;
  /** The line that holds the words sought, or else the first. */
  line: string;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
const plain = (text: string): string =>
  ` ${fold(text)
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()}`;
const searchable = new WeakMap<Hymn, { about: string; lines: string[]; words: string }>();

/** Folds a hymn's words once. Call it ahead of time to make the first search quick. */
export function prepare(hymn: Hymn): { about: string; lines: string[]; words: string } {
  let known = searchable.get(hymn);
  if (!known) {
    const lines = hymn.stanzas.flatMap((stanza) => stanza.lines.map(plain));
    known = {
      about: plain([hymn.title, hymn.book, hymn.number, hymn.tune, ...hymn.authors].join(' ')),
      lines,
      words: lines.join(''),
    };
    searchable.set(hymn, known);
  }
  return known;
}

export const inBookOrder = (a: Hymn, b: Hymn): number =>
  collator.compare(a.book, b.book) ||
  collator.compare(a.number, b.number) ||
  collator.compare(a.title, b.title);

export const hasValue = (hymn: Hymn, facet: Facet, value: string): boolean =>
  FACETS[facet](hymn).some((own) => !collator.compare(own, value));

export function valuesOf(hymns: readonly Hymn[], facet: Facet): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of hymns.flatMap(FACETS[facet]))
    if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => collator.compare(a[0], b[0]));
}

/** A number, then a title, then the phrase, then all its words apart. Words match by their beginnings. */
export function findHymns(hymns: readonly Hymn[], query: string): FoundHymn[] {
  const phrase = plain(query);
  const words = phrase.match(/ \S+/g) ?? [];
  const found = hymns.flatMap((hymn) => {
    if (!words.length) return [{ hymn, rank: 0, line: hymn.stanzas.at(0)?.lines[0] ?? '' }];
    const { about, lines, words: text } = prepare(hymn);
    const isNumber = plain(hymn.number).replace(/^ \D*0*/, ' ') === phrase;
    const rank = /^ \d+$/.test(phrase)
      ? [isNumber, `${about} `.includes(`${phrase} `)].indexOf(true)
      : [
          about.includes(phrase),
          text.includes(phrase),
          words.every((word) => about.includes(word) || text.includes(word)),
        ].indexOf(true);
    if (rank < 0) return [];
    const at = [phrase, ...words]
      .map((sought) => lines.findIndex((line) => line.includes(sought)))
      .find((index) => index >= 0);
    return [{ hymn, rank, line: hymn.stanzas.flatMap((stanza) => stanza.lines)[at ?? 0] ?? '' }];
  });
  return found.sort((a, b) => a.rank - b.rank);
}
