import {
  ALL_BOOKS,
  DEUTEROCANONICAL_BOOKS,
  NEW_TESTAMENT_BOOKS,
  OLD_TESTAMENT_BOOKS,
} from '#core/references/books.ts';
import { findCanon } from '#core/references/canons.ts';
import { detectScheme } from '#core/references/detect-scheme.ts';
import type { Verse } from '#core/references/osis.ts';
import { buildBook, describeBook, isTagged, layOut } from '#core/text/build-book.ts';
import { RenderingCounter, RENDERINGS_PART } from '#core/text/renderings.ts';
import type { BookInfo, Mark, UnitDraft } from '#core/text/types.ts';
import type { BibleComposer } from '../bible/bible-composer.ts';
import type { Bytes } from '../gzip.ts';
import { encodeJson, storeBare, storeBook } from '../pack.ts';
import { describe, revisionOf, type About } from './about.ts';
import { importProblems, importWarnings } from './problems.ts';
import type { ReadContext, TextParcel } from './types.ts';

const USUAL_ORDER = [...OLD_TESTAMENT_BOOKS, ...DEUTEROCANONICAL_BOOKS, ...NEW_TESTAMENT_BOOKS];
/** Every tradition has these in this order. A file that does not was sorted by name. */
const LANDMARKS = [
  'Gen',
  'Exod',
  'Lev',
  'Num',
  'Deut',
  'Isa',
  'Mal',
  'Matt',
  'Mark',
  'Luke',
  'John',
  'Acts',
  'Rev',
];

export const inUsualOrder = (a: string, b: string): number => USUAL_ORDER.indexOf(a) - USUAL_ORDER.indexOf(b);

function ordered(ids: string[]): string[] {
  const landmarks = ids.filter((id) => LANDMARKS.includes(id));
  const isTraditional = landmarks.length > 4 && landmarks.join() === landmarks.toSorted(inUsualOrder).join();
  return isTraditional ? ids : ids.toSorted(inUsualOrder);
}

/** Sorts the verses. What a file numbers 0 is a title or prologue, and is set above the verse after it. */
function arrange(book: string, units: UnitDraft[]): UnitDraft[] {
  const above: Mark[] = [];
  return units
    .sort((a, b) => a.chapter - b.chapter || a.verse - b.verse)
    .filter((unit) => {
      const isVerse = unit.chapter > 0 && unit.verse > 0;
      if (!isVerse && unit.text)
        above.push({ kind: book === 'Ps' ? 'title' : 'heading', text: unit.text, from: 0, to: 0 });
      if (isVerse && above.length) unit.marks = [...above.splice(0), ...(unit.marks ?? [])];
      return isVerse;
    });
}

function repeatsIn(book: string, units: UnitDraft[]): Verse[] {
  const isRepeat = ({ chapter, verse, marks }: UnitDraft, index: number): boolean =>
    index > 0 &&
    units[index - 1].verse === verse &&
    units[index - 1].chapter === chapter &&
    !marks?.some(({ kind }) => kind === 'label');
  return units.filter(isRepeat).map(({ chapter, verse }) => ({ book, chapter, verse }));
}

/** In characters, a little more than the Psalms. A longer book would hold up the page while its words are found. */
const LONGEST_BARE_BOOK = 300_000;

export function packBooks(books: Iterable<[string, UnitDraft[]]>): {
  parts: Map<string, Bytes>;
  infos: BookInfo[];
} {
  const parts = new Map<string, Bytes>();
  const infos = Array.from(books, ([id, units]) => {
    const book = layOut(id, units);
    const isBare = book.text.length <= LONGEST_BARE_BOOK && !isTagged(units);
    parts.set(id, isBare ? storeBare(book) : storeBook(buildBook(id, units)));
    return describeBook(book);
  });
  return { parts, infos };
}

export const sampleOf = (units: readonly Pick<UnitDraft, 'text'>[], count: number): string[] =>
  units
    .slice(0, count * 3)
    .map(({ text }) => text.slice(0, 300))
    .filter(Boolean)
    .slice(0, count);

export async function packBible(
  source: BibleComposer,
  about: About,
  context: ReadContext,
): Promise<TextParcel> {
  source.endBook();
  const { corrections, warn } = context;
  const books = ordered([...source.books.keys()].filter((id) => ALL_BOOKS.includes(id)))
    .map((id): [string, UnitDraft[]] => [id, arrange(id, source.books.get(id) ?? [])])
    .filter(([, units]) => units.some(({ text }) => text));
  const unknownBooks = [...source.unknownBooks];
  const leftOut = unknownBooks
    .filter((name) => !corrections.books?.[name])
    .slice(0, 20)
    .join(', ');
  if (!books.length && !leftOut) throw importProblems.noVerses();
  if (leftOut) warn(importWarnings.unknownBooks(leftOut));
  const unplaced = [...source.unplaced].filter(Boolean);
  if (unplaced.length) warn(importWarnings.withoutVerses(unplaced.slice(0, 20).join(', ')));
  if (source.unplaced.has('')) warn(importWarnings.afterLastBook());
  if (source.figureCount) warn(importWarnings.figuresLeftOut(source.figureCount));
  const repeats = books.flatMap(([id, units]) => repeatsIn(id, units));
  if (repeats.length) warn(importWarnings.repeatedVerses(repeats.length, repeats[0]));

  const { parts, infos } = packBooks(books);
  const counter = new RenderingCounter();
  for (const [, units] of books) counter.add(units);
  const renderings = counter.finish();
  const hasStrongs = Object.keys(renderings).length > 0;
  if (hasStrongs) parts.set(RENDERINGS_PART, await encodeJson(renderings));

  const opening = books.at(0)?.[1] ?? [];
  const declared = findCanon(about.canon ?? '')?.scheme;
  return {
    kind: 'text',
    ...titled({
      ...describe(about, sampleOf(opening, 40).join(' '), corrections),
      kind: 'bible',
      // A file that names no other scheme is often said to have the KJV's, so that claim is checked.
      versification:
        corrections.versification ?? detectScheme(infos, declared === 'kjv' ? undefined : declared),
      revision: revisionOf(parts),
      books: infos,
      hasStrongs,
    }),
    parts,
    mentions: [],
    count: books.reduce((sum, [, units]) => sum + units.length, 0),
    sample: sampleOf(opening, 2),
    unknownBooks,
  };
}

export const titled = (info: TextParcel['info']): Pick<TextParcel, 'title' | 'info'> => ({
  title: info.title,
  info,
});
