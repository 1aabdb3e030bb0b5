import type { Point, Verse } from '../references/osis.ts';
import { overlap } from '../search/sets.ts';
import type { TextIndex } from '../search/text-index.ts';
import type { Span } from '../text/types.ts';
import type { SectionKind } from './settings.ts';

/** Its span is in tokens. It has a place, or a name, or neither if it comes before the first name. */
export interface Section extends Span {
  place?: Point;
  name?: string;
  /** Its words within the range. */
  words: number;
}

function startsOf(index: TextIndex, kind: SectionKind): Omit<Section, 'to' | 'words'>[] {
  const { books, bookUnits, unitTokens, chapters } = index.data;
  if (kind === 'headings' || kind === 'marks')
    return [{ from: 0 }, ...index.data[kind].map(({ name, to }) => ({ name, from: to }))];
  return books.flatMap((book, at) => {
    if (kind === 'books') return { place: { book }, from: unitTokens[bookUnits[at]] };
    const starts = [];
    for (let unit = bookUnits[at]; unit < bookUnits[at + 1]; unit++) {
      const opens = unit === bookUnits[at] || chapters[unit] !== chapters[unit - 1];
      if (opens) starts.push({ place: { book, chapter: chapters[unit] }, from: unitTokens[unit] });
    }
    return starts;
  });
}

/** The sections that have words in the scope, in order. */
export function sectionsOf(index: TextIndex, kind: SectionKind, scope: readonly Span[]): Section[] {
  const starts = startsOf(index, kind);
  return starts
    .map((start, at) => {
      // A mark's own words belong to no section.
      const to =
        kind === 'marks'
          ? (index.data.marks.at(at)?.from ?? index.tokenCount)
          : (starts.at(at + 1)?.from ?? index.tokenCount);
      return { ...start, to, words: overlap({ from: start.from, to }, scope) };
    })
    .filter(({ words }) => words);
}

/** The kind that tells most about a range. */
export function naturalSections(index: TextIndex, scope: readonly Span[], isBible?: boolean): SectionKind {
  if (!isBible && index.data.marks.length + index.data.unclosed.length) return 'marks';
  if (!isBible && index.data.headings.length) return 'headings';
  return sectionsOf(index, 'books', scope).length > 1 ? 'books' : 'chapters';
}

export interface MarkFaults {
  repeated: string[];
  unclosed: Verse[];
}

export function markFaults(index: TextIndex): MarkFaults {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { name } of index.data.marks) (seen.has(name) ? repeated : seen).add(name);
  return {
    repeated: [...repeated],
    unclosed: [...new Set(index.data.unclosed)].map((unit) => index.address(unit)),
  };
}
