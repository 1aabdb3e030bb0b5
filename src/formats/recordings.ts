/** The names of recorded chapters, and the files that hold their verse marks. */
import { loadBookNames } from '#core/references/book-names.ts';
import { PROTESTANT_BOOKS } from '#core/references/books.ts';
import { bookIdOf } from '#core/references/recognise.ts';
import type { Chapter } from '#core/references/resolve.ts';
import type { Bytes } from './gzip.ts';
import { hymnProblems } from './hymns/problems.ts';
import type { Parcel } from './import/types.ts';

export interface RecordingParcel extends Parcel, Chapter {
  kind: 'recording';
  /** One of them may name the text that is read. */
  folders: string[];
  bytes: Bytes;
  /** The id of the file, which comes from its content. */
  file: string;
}

/** The second at which each verse starts, by its number. The verse after the last marks the end. */
export type VerseMarks = Partial<Record<number, number>>;

/** BiCaSo's prefixes, in the order of the books. Its `jud` is Judges and its `phl` Philemon. */
const PREFIXES =
  `gen exo lev num deu josh jud rut 1sam 2sam 1kin 2kin 1chr 2chr ezr neh est job psa pro ecc song isa jer lam eze dan
  hos joe amos obadiah jonah mic nah hab zep hag zec mal mat mar luk joh act rom 1cor 2cor gal eph phi col 1the 2the
  1tim 2tim tit phl heb jam 1pet 2pet 1joh 2joh 3joh jude rev`.split(/\s+/);

/** `gen_01`, `1 John 3`, `19_Psalms_119`. */
export async function chapterOfName(stem: string): Promise<Chapter | undefined> {
  const [, name, digits] =
    /^(?:[A-Z]?\d\d[-_ .]+)?([1-3]?[-_ ]?\p{L}[\p{L}\p{M}_ ]*?)[-_ .]*(\d{1,3})$/u.exec(stem) ?? [];
  if (!name) return undefined;
  const prefix = PREFIXES.indexOf(name.toLowerCase());
  const book = prefix >= 0 ? PROTESTANT_BOOKS[prefix] : await bookIdOf(name.replace(/[-_]/g, ' '));
  const chapter = Number(digits);
  // Some numberings have a chapter more than the English.
  return book && chapter && chapter <= (await loadBookNames('en')).verseCounts(book).length + 1
    ? { book, chapter }
    : undefined;
}

/** In the order of the verses. */
export const markedVerses = (marks: VerseMarks): [verse: number, seconds: number][] =>
  Object.entries(marks).flatMap(([verse, seconds]): [number, number][] =>
    seconds === undefined ? [] : [[Number(verse), seconds]],
  );

export const writeMarks = ({ book, chapter }: Chapter, marks: VerseMarks): string =>
  markedVerses(marks)
    .map(([verse, seconds]) => `${book}.${chapter}.${verse}\t${seconds.toFixed(3)}\n`)
    .join('');

/** Reads `Gen.1.2 10.2`, `gen_1.2 10,2` or `2;10.2`. Lines without a digit are headings, and those that open with `#` remarks. */
export async function readMarks(text: string, place: Chapter, lastVerse: number): Promise<VerseMarks> {
  const marks: VerseMarks = {};
  for (const [index, line] of text.normalize('NFKC').replaceAll('"', '').split('\n').entries()) {
    if (!/\d/.test(line) || /^\s*#/.test(line)) continue;
    const [, name, verse, seconds] =
      /^\s*(?:(.*?\d)[.:])?(\d+)[\s;,|]+(\d+(?:[.,]\d+)?)(?:[\s;,|].*)?$/.exec(line) ?? [];
    if (!verse) throw hymnProblems.badMarks(index + 1);
    const named = name ? await chapterOfName(name) : place;
    if (named?.book !== place.book || named.chapter !== place.chapter || Number(verse) > lastVerse + 1)
      throw hymnProblems.otherChapter(index + 1);
    marks[Number(verse)] = Number(seconds.replace(',', '.'));
  }
  const all = markedVerses(marks);
  if (!all.length) throw hymnProblems.noMarks();
  const early = all.find(([, seconds], index) => index && seconds < all[index - 1][1]);
  if (early) throw hymnProblems.marksOutOfOrder(early[0]);
  return marks;
}
