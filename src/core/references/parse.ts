import { fold } from '../text/fold.ts';
import { ALL_BOOKS, bookName, TITLE_LANGUAGES } from './books.ts';
import { parseOsis, type Point, type Reference } from './osis.ts';

// prettier-ignore
const SHORT_NAMES: Record<string, string> = {
  gn: 'Gen', lv: 'Lev', nm: 'Num', dt: 'Deut', jdg: 'Judg', psalm: 'Ps', pss: 'Ps', songofsolomon: 'Song',
  mt: 'Matt', mk: 'Mark', lk: 'Luke', jn: 'John', php: 'Phil', phm: 'Phlm', '1jn': '1John', '2jn': '2John',
  '3jn': '3John',
};
const ONE_CHAPTER_BOOKS = new Set(['Obad', 'Phlm', '2John', '3John', 'Jude']);

const squeeze = (name: string): string => fold(name).replace(/[^\p{L}\d]/gu, '');

/** The books whose title begins so, in the order of the languages and then of the Bible. */
export function booksBeginning(start: string, languages = TITLE_LANGUAGES): string[] {
  const typed = squeeze(start);
  const fitting = languages.flatMap((language) =>
    ALL_BOOKS.filter((id) => squeeze(bookName(id, language)).startsWith(typed)),
  );
  return [...new Set(fitting)];
}

let wholeNames: Map<string, string> | undefined;

/** The interface's language plays no part, so an address means the same to everyone. */
function bookTitled(name: string): string | undefined {
  wholeNames ??= new Map(
    [
      ...ALL_BOOKS.map((id): [string, string] => [squeeze(id), id]),
      ...Object.entries(SHORT_NAMES),
      ...TITLE_LANGUAGES.flatMap((language) =>
        ALL_BOOKS.map((id): [string, string] => [squeeze(bookName(id, language)), id]),
      ),
    ].reverse(),
  );
  return wholeNames.get(squeeze(name));
}

const bookNamed = (name: string): string | undefined =>
  squeeze(name).length < 2 ? undefined : (bookTitled(name) ?? booksBeginning(name).at(0));

const END = /^((?:[1-5]\.?)?\s*\p{L}[\p{L}\p{M}\s'’"׳״]*\.?)?\s*(?:(\d+)(?:\s*[:.,\s]\s*(\d+))?)?$/u;

/** One end of a range. The second end takes what it leaves out from the `first`. */
function parseEnd(input: string, first?: Point): Point | undefined {
  const match: (string | undefined)[] | null = END.exec(input.trim());
  if (!match?.[0]) return undefined;
  const [, name, one, two] = match;
  const book = name ? bookNamed(name) : first?.book;
  if (!book) return undefined;
  if (!one) return { book };
  if (two) return { book, chapter: Number(one), verse: Number(two) };
  if (!name && first?.verse !== undefined) return { book, chapter: first.chapter, verse: Number(one) };
  if (ONE_CHAPTER_BOOKS.has(book) && one !== '1') return { book, chapter: 1, verse: Number(one) };
  return { book, chapter: Number(one) };
}

/** Reads one reference or range, by a book's title or in OSIS: `Lev 1:1-13`, `gen - deut`, `John.3.16`. */
export function parseReference(input: string): Reference | undefined {
  const osis = parseOsis(input);
  if (osis && [osis.first, osis.last].every(({ book }) => ALL_BOOKS.includes(book))) return osis;
  const ends = input.split(/[-–—]/);
  const first = parseEnd(ends[0]);
  const last = ends.length === 2 ? parseEnd(ends[1], first) : first;
  return first && last && ends.length <= 2 ? { first, last } : undefined;
}
