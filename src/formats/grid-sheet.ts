/** Between a Markdown table and a spreadsheet. */
import { defineProblems } from '#core/problem.ts';
import { escapeMarkdown, unescapeMarkdown } from '#core/writing/markdown-text.ts';
import { csvDialect, csvLine } from './csv.ts';
import { cleanLines } from './encoding.ts';
import { readTable } from './table.ts';

export const sheetProblems = defineProblems('sheetProblems', {
  noCells: () => 'There are no cells in this file.',
  tooLarge: (most: number) => `A table in a note can take up to ${most} cells.`,
});

const MOST_CELLS = 100_000;
const SIGNED_NUMBER = /^[-+]\d+(?:[.,]\d+)*$/;

/** The separator that most lines have equally often. Semicolons win a tie: commas may be decimal. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '')
    .split('\n', 50);
  const scoreOf = (separator: string): number => {
    const widths = lines.map((line) => line.split(separator).length).filter((width) => width > 1);
    return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
  };
  return ['\t', ';', ','].sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

/** Cells as Markdown that shows just what the sheet did. Copied cells are always parted by tabs. */
export function readSheet(given: string, separator?: string): string[][] {
  const clean = cleanLines(given);
  const declared = /^sep=(.)\n/.exec(clean);
  const text = clean.slice(declared?.[0].length);
  if (text.includes('\0')) throw sheetProblems.noCells();
  const all = readTable(text, separator ?? declared?.[1] ?? separatorOf(text));
  const rows = separator
    ? all.slice(0, all.findLastIndex(({ length }) => length) + 1)
    : all.filter(({ length }) => length);
  if (!rows.length) throw sheetProblems.noCells();
  if (rows.length * rows.reduce((most, { length }) => Math.max(most, length), 0) > MOST_CELLS)
    throw sheetProblems.tooLarge(MOST_CELLS);
  const asCell = (cell: string): string =>
    escapeMarkdown(
      cell
        .replace(/^'(?=[-=+@])/, '')
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
    );
  return rows.map((row) => row.map(asCell));
}

/** Lines in which a formula stays text and a negative number stays a number. */
export function sheetLines(
  rows: readonly string[][],
  locale: string,
  separator = csvDialect(locale).separator,
): string[] {
  const write = (cell: string): string => {
    if (SIGNED_NUMBER.test(cell)) return cell.includes(separator) ? `"${cell}"` : cell;
    const written = csvLine([cell]).slice(0, -2);
    return separator === '\t' && !/["\t\n]/.test(cell) ? written.replace(/^"|"$/g, '') : written;
  };
  return rows.map((row) => `${row.map(unescapeMarkdown).map(write).join(separator)}\r\n`);
}
