import type { BookInfo } from '../text/types.ts';
import { PROTESTANT_BOOKS } from './books.ts';
import { CANON_TABLES, USUAL_COUNTS } from './canon-tables.ts';

/** A versification as SWORD lays it out, and the scheme that maps it to the KJV. */
export interface Canon {
  testaments: [old: BookInfo[], new: BookInfo[]];
  scheme: string;
}

// prettier-ignore
const SCHEMES: Record<string, string> = {
  KJV: 'kjv', KJVA: 'kjv', NRSV: 'nrsv', NRSVA: 'nrsv', Leningrad: 'hebrew', MT: 'hebrew', German: 'german',
  Luther: 'german', Vulg: 'vulgate', LXX: 'lxx', Orthodox: 'lxx', Catholic: 'catholic', Catholic2: 'catholic',
  Synodal: 'synodal', SynodalProt: 'synodal', Segond: 'segond',
};

export const CANON_NAMES = Object.keys(CANON_TABLES);

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const rowsOf = (table: string): Map<string, string[]> =>
  new Map(
    table
      .split(';')
      .map(wordsOf)
      .map(([book, ...rest]) => [book, rest]),
  );

const usualCounts = rowsOf(USUAL_COUNTS);

function booksOf(run: string): string[] {
  if (!run.includes('..')) return [run];
  const [first, last] = run.split('..').map((id) => PROTESTANT_BOOKS.indexOf(id));
  return PROTESTANT_BOOKS.slice(first, last + 1);
}

export function findCanon(wanted: string): Canon | undefined {
  const name = CANON_NAMES.find((known) => known.toLowerCase() === wanted.toLowerCase());
  if (!name) return undefined;
  const changes = rowsOf(CANON_TABLES[name].changes);
  const describe = (id: string): BookInfo => {
    const chapters = (usualCounts.get(id) ?? []).map(Number);
    const [length = chapters.length, ...changed] = changes.get(id) ?? [];
    chapters.length = Number(length);
    for (const [chapter, verses] of changed.map((pair) => pair.split(':').map(Number)))
      chapters[chapter - 1] = verses;
    return { id, chapters };
  };
  const [old, later] = CANON_TABLES[name].books
    .split('|')
    .map((runs) => wordsOf(runs).flatMap(booksOf).map(describe));
  return { testaments: [old, later], scheme: SCHEMES[name] };
}
