/** A verse a line: plain text, CSV or TSV. */
import { bookIdOf, REFERENCE_LANGUAGES } from '#core/references/recognise.ts';
import { loadBookNames } from '#core/references/book-names.ts';
import { fold } from '#core/text/fold.ts';
import { packBible } from '../import/pack-bible.ts';
import { importProblems, importWarnings } from '../import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { bestReading, readTable, SEPARATORS } from '../table.ts';
import { BibleComposer } from './bible-composer.ts';
import { bookOfCode, bookOfNumber } from './book-codes.ts';
import { warnOfEarlyEnd } from './early-end.ts';

type VerseRow = [book: string, chapter: string, verse: string, text: string];
/** A row is `null` if it is empty, `false` if it is a damaged verse, and `undefined` if it is anything else. */
type Rows = (VerseRow | false | null | undefined)[];

const LABEL = String.raw`\d{1,3}[a-z]?(?:[-–]\d{1,3}[a-z]?)?`;
const REFERENCE = String.raw`^\s*((?:\d\.?\s?)?\p{L}[\p{L}\p{M}\d .'’"׳״]{0,40}?)[\s.]*(\d{1,3})[:.,] ?(${LABEL})`;
const LINE = new RegExp(String.raw`${REFERENCE}[:.]?(?:\s+([^]*))?$`, 'u');
const REFERENCE_CELL = new RegExp(String.raw`${REFERENCE}\s*$`, 'u');
const NUMBER_CELL = new RegExp(String.raw`^\s*(${LABEL})(?:[.,]0+)?\s*$`);
const COLUMN_NAMES = [
  /^(book|buch|livre|libro|boek|ספר)([ _]?name)?$/,
  /^(chapter|kapitel|chapitre|capitulo|capitolo|hoofdstuk|פרק)$/,
  /^(verse?|verset|versiculo|versetto|פסוק)$/,
  /^((verse[ _]?)?text|texte|texto|testo|tekst|טקסט|scripture|content)$/,
];

const numberIn = (cell = ''): string | undefined => NUMBER_CELL.exec(cell.normalize('NFKC'))?.[1];

/** The text runs to the row's end, in case its separators were not quoted. */
function guessRow(cells: string[], separator: string): Rows[number] {
  const textFrom = (column: number): string => cells.slice(column).join(separator);
  for (let at = 0; at < Math.min(cells.length, 4); at++) {
    const match = REFERENCE_CELL.exec(cells[at]);
    if (match && cells.length > at + 1 && !numberIn(cells[at + 1]))
      return [match[1], match[2], match[3], textFrom(at + 1)];
    const [chapter, verse] = [numberIn(cells[at + 1]), numberIn(cells[at + 2])];
    if (chapter && verse && /\p{L}/u.test(cells.at(at + 3) ?? '') && !numberIn(cells[at + 3]))
      return [cells[at].trim(), chapter, verse, textFrom(at + 3)];
  }
  return cells.length > 2 && cells.some((cell) => numberIn(cell)) ? false : undefined;
}

function readRows(text: string, separator: string, isWhole: boolean): Rows {
  if (!separator)
    return text.split('\n').map((line) => {
      const match: (string | undefined)[] | null = LINE.exec(line);
      return match ? (match.slice(1).map((part) => part ?? '') as VerseRow) : line.trim() ? undefined : null;
    });
  let header: { columns: number[]; width: number } | undefined;
  return readTable(text, separator, isWhole).map((cells) => {
    if (!cells.length) return null;
    if (!header) {
      const columns = COLUMN_NAMES.map((name) =>
        cells.findIndex((cell) => cell.length < 20 && name.test(fold(cell.trim()))),
      );
      if (columns.includes(-1)) return guessRow(cells, separator);
      header = { columns, width: cells.length };
      return null;
    }
    const { columns, width } = header;
    const [book = '', chapter, verse] = [
      cells.at(columns[0]),
      numberIn(cells[columns[1]]),
      numberIn(cells[columns[2]]),
    ];
    const words = cells
      .slice(columns[3], columns[3] === width - 1 ? undefined : columns[3] + 1)
      .join(separator);
    return book.trim() && chapter && verse ? [book.trim(), chapter, verse, words] : false;
  });
}

/** '' stands for lines that have no separator. A title and a header may stand above the first verse. */
function separatorOf(head: string): string | undefined {
  return bestReading([...SEPARATORS, ''], (separator) => {
    const rows = readRows(head, separator, false).filter((row) => row !== null);
    const above = Math.min(4, rows.findIndex(Boolean));
    return {
      understood: rows.filter((row) => row && row[3]).length,
      rows: rows.length - Math.max(above, Math.min(2, rows.filter((row) => row === false).length)),
    };
  });
}

/** Names are read in the one language that knows most of them, since "Jud" or "Es" differ between languages. */
async function identify(names: string[]): Promise<Map<string, string | undefined>> {
  const byCode = (name: string): string | undefined =>
    /^\d+[ONA]?$/.test(name)
      ? bookOfNumber(parseInt(name))
      : /^[A-Z\d]{3}$/.test(name)
        ? bookOfCode(name)
        : undefined;
  if (names.every(byCode)) return new Map(names.map((name) => [name, byCode(name)]));
  let best = { language: 'en', known: 0 };
  for (const language of REFERENCE_LANGUAGES) {
    const books = await loadBookNames(language);
    const known = new Set(names.flatMap((name) => books.booksNamed(name).slice(0, 1))).size;
    if (known > best.known) best = { language, known };
    if (known === names.length) break;
  }
  const ids = new Map<string, string | undefined>();
  for (const name of names) ids.set(name, (await bookIdOf(name, best.language)) ?? byCode(name));
  return ids;
}

const namesIn = (rows: Rows): string[] => [...new Set(rows.flatMap((row) => (row ? [row[0]] : [])))];

export async function isVerseLines({ head }: SourceFile): Promise<boolean> {
  const separator = separatorOf(head);
  if (separator === undefined) return false;
  const rows = readRows(head, separator, false);
  const names = namesIn(rows);
  // Many verses under few names are a Bible even in a language whose names are unknown: the user can supply them.
  return (
    rows.filter(Boolean).length >= names.length * 8 || [...(await identify(names)).values()].some(Boolean)
  );
}

export async function readVerseLines([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const rows = readRows(context.decode(file), separatorOf(file.head) ?? '', true);
  const first = rows.findIndex(Boolean);
  const unread = rows.flatMap((row, index) =>
    row === false || (row === undefined && index > first) ? [index + 1] : [],
  );
  if (unread.length) context.warn(importWarnings.unreadRows(unread.length, unread[0]));
  const names = namesIn(rows);
  if (names.length > 500) throw importProblems.unknownBooks(names.slice(0, 5).join(', '));
  const ids = await identify(names);
  const out = new BibleComposer(context.corrections.books);
  rows.forEach((row, index) => {
    if (index % 4096 === 0) context.progress(index / rows.length);
    if (!row) return;
    out.book(row[0], ids.get(row[0]));
    out.chapter(row[1]);
    out.verse(row[2]);
    out.write(row[3].trim());
  });
  const parcel = await packBible(out, { file: file.name }, context);
  warnOfEarlyEnd(parcel, [out.bookId], context);
  return [parcel];
}
