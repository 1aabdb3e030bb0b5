/** The spreadsheet of a hymn book: a row for each hymn, with or without headings. */
import type { Hymn } from '#core/hymns/hymn.ts';
import { fold } from '#core/text/fold.ts';
import { readTable, SEPARATORS } from '../table.ts';

const COLUMNS = {
  number: /^(no?[°º.]?|nr\.?|#|number|num[e.]?(ro)?|nummer|hymn (no\.?|number))$/,
  title: /^(title|titre|titel|titulo|name|nom|hymn|cantique|hira)$/,
  themes: /^(themes?|topics?|thema|tema)$/,
  authors: /^(authors?|auteurs?|autor|words)$/,
  composers: /^(composers?|compositeurs?|komponist|music)$/,
  tune: /^(tune|air( du| de)?|melodie)$/,
  metre: /^(metre|meter)$/,
  scripture: /^(scripture|references?|bible)$/,
  copyright: /^(copyright|credit)$/,
};
type Column = keyof typeof COLUMNS;
const WITHOUT_HEADINGS: Column[] = ['title', 'themes', 'authors', 'composers', 'tune'];

/** `JEM400 - Title`, `012 Title` and `JEM400` have numbers; `Psalm 23` has none. */
export function splitName(name: string): { number: string; title: string } {
  const [, number = '', title = ''] =
    /^([A-Z]{0,5}\d{1,4}[a-z]?)(?:\s*[-–._]\s*|\s+|$)(.*)$/.exec(name.trim()) ?? [];
  return {
    number: number.replace(/^0+(?=\d)/, ''),
    title: (number ? title : name).replaceAll('_', ' ').trim(),
  };
}

const columnOf = (heading: string): Column | undefined =>
  (Object.keys(COLUMNS) as Column[]).find((column) => COLUMNS[column].test(fold(heading.trim())));

export function readBookList(text: string): Partial<Hymn>[] {
  const width = (separator: string): number =>
    readTable(text.slice(0, 4000), separator, false).filter(({ length }) => length > 1).length;
  const separator =
    SEPARATORS.find((one) => width(one) && width(one) * 2 >= Math.max(...SEPARATORS.map(width))) ?? '\t';
  const rows = readTable(text.replace(/^sep=.\n/, ''), separator).filter(({ length }) => length);
  const top = rows
    .slice(0, 5)
    .findIndex(
      (row) => row.some((cell) => columnOf(cell) === 'title') && (row.length > 1 || !width(separator)),
    );
  const isNumbered = rows.every(([first]) => /^\d+$/.test(first.trim()));
  const columns =
    top >= 0 ? rows[top].map(columnOf) : [...(isNumbered ? ['number'] : []), ...WITHOUT_HEADINGS];
  return rows.slice(top + 1).map((row) => {
    const cell = (column: Column): string =>
      columns.includes(column) ? (row.at(columns.indexOf(column))?.replace(/\s+/g, ' ').trim() ?? '') : '';
    const list = (column: Column): string[] =>
      cell(column)
        .split(/\s*[;|]\s*/)
        .filter(Boolean);
    return {
      ...(cell('number')
        ? { number: cell('number').replace(/^0+(?=\d)|[.,]0+$/g, ''), title: cell('title') }
        : splitName(cell('title'))),
      ...{ themes: list('themes'), authors: list('authors'), composers: list('composers') },
      ...{
        tune: cell('tune'),
        metre: cell('metre'),
        scripture: cell('scripture'),
        copyright: cell('copyright'),
      },
    };
  });
}
