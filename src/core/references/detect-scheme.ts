import type { BookInfo } from '../text/types.ts';
import { OLD_TESTAMENT_BOOKS, PROTESTANT_BOOKS } from './books.ts';
import { findCanon, type Canon } from './canons.ts';

interface Candidate {
  scheme: string;
  counts: Map<string, number[]>;
}

/** In order of preference, for a text too short to tell them apart. */
const CANDIDATES = ['KJV', 'NRSV', 'German', 'Leningrad', 'Segond', 'Catholic', 'Vulg', 'Synodal', 'LXX'];

function candidate(name: string): Candidate {
  const { scheme, testaments } = findCanon(name) as Canon;
  return { scheme, counts: new Map(testaments.flat().map(({ id, chapters }) => [id, chapters])) };
}

/** A verse that a scheme has no room for tells more against it than verses that the text lacks. */
function misfit({ scheme, counts }: Candidate, book: string, chapter: number, verses: number): number {
  const expected = counts.get(book)?.[chapter] ?? 0;
  if (verses === expected) return 0;
  if (verses > expected) return 3;
  // SWORD's Septuagint table is the union of several editions, so none of them fills it.
  return scheme === 'lxx' && OLD_TESTAMENT_BOOKS.includes(book) ? 0.9 : 1;
}

type Counted = { id: string; index: number; verses: number };

/** Editions of the Greek tradition differ in whether they count its additions as verses, and follow its order. */
function greekExceptions(scheme: string, chapters: Counted[], kjv: Candidate): string[] {
  const hasHebrewExodus = chapters.some(
    ({ id, index, verses }) => id === 'Exod' && index === 38 && verses > 40,
  );
  return chapters.flatMap(({ id, index, verses }) => {
    const name = `${id}.${index + 1}`;
    const isLonger = verses > (kjv.counts.get(id)?.[index] ?? Infinity);
    if (scheme === 'synodal') return /^Prov\.1[38]$/.test(name) && !isLonger ? `${name}=kjv` : [];
    if (scheme !== 'lxx') return [];
    if (hasHebrewExodus && /^Exod\.3[6-9]$/.test(name)) return `${name}=kjv`;
    // A counted addition moves every verse after it, and nothing tells where it stands.
    return isLonger && /^(Prov\.\d+|Esth\.\d)$/.test(name) ? `${name}=none` : [];
  });
}

/** Tells a Bible's numbering from the verses that it has. `declared` is the scheme that its file names, if any. */
export function detectScheme(books: readonly BookInfo[], declared?: string): string {
  const chapters = books
    .filter(({ id }) => PROTESTANT_BOOKS.includes(id))
    .flatMap(({ id, chapters }) => chapters.map((verses, index) => ({ id, index, verses })))
    .filter(({ verses }) => verses);
  const candidates = CANDIDATES.map(candidate);
  const [kjv, , german] = candidates;
  const cost = (one: Candidate): number =>
    chapters.reduce((sum, { id, index, verses }) => sum + misfit(one, id, index, verses), 0);
  // A chapter that is merely cut short is no evidence against the KJV's numbering.
  const fitsKjv = chapters.every(({ id, index, verses }) => misfit(kjv, id, index, verses) < 3);
  const best =
    candidates.find(({ scheme }) => scheme === declared) ??
    (fitsKjv
      ? kjv
      : candidates.map((one) => ({ one, cost: cost(one) })).sort((a, b) => a.cost - b.cost)[0].one);
  if (fitsKjv && best === kjv) return best.scheme;

  if (['vulgate', 'synodal', 'lxx'].includes(best.scheme))
    return [best.scheme, ...greekExceptions(best.scheme, chapters, kjv)].join(' ');
  const exceptions = chapters.flatMap(({ id, index, verses }) => {
    if (!misfit(best, id, index, verses)) return [];
    const other = [kjv, german].find((one) => !misfit(one, id, index, verses));
    return other ? [`${id}.${index + 1}=${other.scheme}`] : [];
  });
  // The World English Bible and others of the Majority Text put the closing doxology of Romans after chapter 14.
  if (chapters.some(({ id, index, verses }) => id === 'Rom' && index === 13 && verses === 26))
    exceptions.push('Rom.14=web');
  return [best.scheme, ...exceptions].join(' ');
}
