/** Between a Markdown table and a spreadsheet. */
import { defineProblems } from '#core/problem.ts';
import { escapeMarkdown, unescapeMarkdown, withBareBars } from '#core/writing/markdown-text.ts';
import { csvDialect, csvLine } from './csv.ts';
import { cleanLines } from './encoding.ts';
import { escapeLine } from './notes/markdown.ts';
import { readTable } from './table.ts';

export const sheetProblems = defineProblems('sheetProblems', {
  noCells: () => 'There are no cells in this file.',
  tooLarge: (most: number) => `A table in a note can take up to ${most} cells.`,
});

const MOST_CELLS = 100_000;
const MOST_TITLES = 6;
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
  return rows.map((row) => row.map(asCell).map(withBareBars));
}

const TOTAL =
  /^((grand |sub)?total(e|es|s)?|totaal|sum|summe|gesamt(summe)?|somme|suma|somma|סה["״]כ|סך הכו?ל):?$/i;

export interface Sheet {
  /** Paragraphs, as Markdown. */
  above: string[];
  rows: string[][];
  below: string[];
}

/** Sets titles and totals apart from a sheet's rows, so that they are not taken for the header, sorted or added up. */
export function partSheet(all: string[][]): Sheet {
  const filled = (row: string[]): string[] => row.filter(Boolean);
  const header = all.findIndex((row) => filled(row).length > 1);
  const wide = all.filter((row) => filled(row).length > 1).length;
  const top = wide > 1 && header <= MOST_TITLES && wide * 2 > all.length - header ? header : 0;
  const end = Math.max(top + 1, all.findLastIndex((row) => !TOTAL.test(filled(row)[0] ?? '')) + 1);
  const totalLine = (row: string[]): string => {
    const name = row.findIndex(Boolean);
    const values = row.flatMap((cell, column) =>
      cell && column > name ? `${all[top].at(column) ?? ''} ${cell}`.trim() : [],
    );
    return `${row[name].replace(/:$/, '')}: ${values.join('; ')}`.trim();
  };
  return {
    above: all.slice(0, top).map((row) => escapeLine(unescapeMarkdown(row.join('')))),
    rows: all.slice(top, end),
    below: all.slice(end).map(totalLine),
  };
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
