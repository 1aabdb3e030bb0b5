/** Numbers and dates in a column. The column as a whole decides what `1,234` and `03/04/2024` mean. */
import { gridOf, type Grid } from './grid.ts';

const bare = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/\\(?=\W)|[*_\s'’%\p{Sc}]/gu, '')
    .replace('−', '-');

const NUMBERS = {
  '.': /^[-+]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|(?=\.))(?:\.\d+)?(?:(?<=\d)e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+|(?=,))(?:,\d+)?(?:(?<=\d)e[-+]?\d+)?$/i,
};

export function decimalSignOf(cells: readonly string[], locale: string): '.' | ',' {
  const [points, commas] = [NUMBERS['.'], NUMBERS[',']].map(
    (form) => cells.filter((cell) => form.test(bare(cell))).length,
  );
  if (points !== commas) return points > commas ? '.' : ',';
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

export function numbersOf(cells: readonly string[], locale: string): (number | undefined)[] {
  const usual = decimalSignOf(cells, locale);
  return cells.map(bare).map((cell) => {
    const sign = ([usual, '.', ','] as const).find((one) => NUMBERS[one].test(cell));
    return sign && Number(cell.replaceAll(sign === '.' ? ',' : '.', '').replace(',', '.'));
  });
}

function monthNamed(word: string, names: string[][]): number {
  const start = word.toLowerCase();
  return Math.max(0, ...names.map((months) => months.findIndex((name) => name.startsWith(start)) + 1));
}

export function datesOf(cells: readonly string[], locale: string): (number | undefined)[] {
  const names = [locale, 'en', 'de', 'fr', 'es', 'it'].map((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long' });
    return Array.from({ length: 12 }, (_, month) => format.format(new Date(2000, month, 15)).toLowerCase());
  });
  const numeric = cells.map((cell) =>
    /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})(?:[ T,]+(\d\d?):(\d\d).*)?$/.exec(cell.trim()),
  );
  const short = numeric.flatMap((match) => (match && match[1].length < 3 ? [match] : []));
  const usesMonthFirst = new Intl.DateTimeFormat(locale).formatToParts(0)[0].type === 'month';
  const isMonthFirst =
    short.some((match) => Number(match[3]) > 12) ||
    (usesMonthFirst && !short.some((match) => Number(match[1]) > 12 || match[2] === '.'));
  const partsOf = (cell: string, index: number): number[] | undefined => {
    const match = numeric[index];
    if (match) {
      const [a, b, c, hours, minutes] = [1, 3, 4, 5, 6].map((group) => Number(match.at(group) ?? 0));
      if (match[1].length > 2) return [a, b, c, hours, minutes];
      const year = match[4].length > 2 ? c : c + (c < 50 ? 2000 : 1900);
      return isMonthFirst ? [year, a, b, hours, minutes] : [year, b, a, hours, minutes];
    }
    const written =
      /^(?:(\d\d?)(?:\.|st|nd|rd|th|er)? (?:de )?)?(\p{L}{3,})\.? (?:(\d\d?)(?:st|nd|rd|th)?,? )?(?:de )?(\d{4})$/u.exec(
        cell.trim(),
      );
    return written
      ? [Number(written[4]), monthNamed(written[2], names), Number(written.at(1) ?? written.at(3) ?? 1), 0, 0]
      : undefined;
  };
  return cells.map(partsOf).map((parts) => {
    if (!parts || parts[1] < 1 || parts[1] > 12 || parts[2] < 1 || parts[2] > 31) return undefined;
    return parts.reduce((sum, part) => sum * 100 + part);
  });
}

/** The indexes of the cells in order: numbers or dates, then words, and empty cells last in either direction. */
function orderOf(cells: readonly string[], direction: 1 | -1, locale: string): number[] {
  const [dates, numbers] = [datesOf(cells, locale), numbersOf(cells, locale)];
  const known = (values: unknown[]): number => values.filter((value) => value !== undefined).length;
  const values = known(dates) > known(numbers) ? dates : numbers;
  const collator = new Intl.Collator(locale, { numeric: true, ignorePunctuation: true });
  const rank = (index: number): number => (values[index] !== undefined ? 0 : cells[index].trim() ? 1 : 2);
  const compare = (a: number, b: number): number =>
    rank(a) ? collator.compare(cells[a], cells[b]) : (values[a] ?? 0) - (values[b] ?? 0);
  return [...cells.keys()].sort((a, b) => rank(a) - rank(b) || direction * compare(a, b));
}

export const columnOf = ({ rows }: Grid, column: number): string[] => rows.slice(1).map((row) => row[column]);

export function sortRows(grid: Grid, column: number, direction: 1 | -1, locale: string): Grid {
  const order = orderOf(columnOf(grid, column), direction, locale);
  return { ...grid, rows: [grid.rows[0], ...order.map((index) => grid.rows[index + 1])] };
}

export function sortColumns({ rows, alignments }: Grid, row: number, locale: string): Grid {
  const order = orderOf(rows[row], 1, locale);
  return gridOf(
    rows.map((cells) => order.map((index) => cells[index])),
    order.map((index) => alignments[index]),
  );
}

export const TOTALS = ['sum', 'minimum', 'maximum', 'mean', 'count'] as const;
export type Total = (typeof TOTALS)[number];

/** As text, with the column's decimal sign. `count` counts filled cells; the others need numbers, or dates for the extremes. */
export function totalOf(cells: readonly string[], total: Total, locale: string): string {
  if (total === 'count') return String(cells.filter((cell) => cell.trim()).length);
  const numbers = numbersOf(cells, locale);
  if (total === 'minimum' || total === 'maximum') {
    const hasValues = [...numbers, ...datesOf(cells, locale)].some((value) => value !== undefined);
    return hasValues ? cells[orderOf(cells, total === 'minimum' ? 1 : -1, locale)[0]] : '';
  }
  const values = numbers.filter((value) => value !== undefined);
  if (!values.length) return '';
  const sum = values.reduce((all, value) => all + value);
  const value = total === 'sum' ? sum.toFixed(8) : (sum / values.length).toFixed(4);
  return String(Number(Number(value).toPrecision(15))).replace('.', decimalSignOf(cells, locale));
}
