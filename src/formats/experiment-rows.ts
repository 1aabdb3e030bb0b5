import { dateSpellings, readHebrewDate } from '#core/gematria/hebrew-date.ts';
import type { ExperimentRow } from '#core/lab/experiment.ts';
import { defineProblems } from '#core/problem.ts';
import { cleanLines } from './encoding.ts';
import { readTable } from './table.ts';

export const experimentRowProblems = defineProblems('experimentRowProblems', {
  tooFewRows: () => 'Give at least two rows, each with names, then a tab or a semicolon, then dates.',
  tooManyRows: (most: number) => `An experiment can have at most ${most} rows.`,
  badDate: (line: number, date: string) =>
    `Line ${line}: “${date}” is not a date. Write it as 20 Heshvan or 1198-11-27.`,
  tooManyCells: (line: number) =>
    `Line ${line} has more than names and dates. Part the words of one cell by commas or spaces.`,
});

const MOST_ROWS = 200;
const NAMES_HEADING = /^(names?|namen|noms?|nombres?|nomi|nome|naam|שמות)$/i;
const DATES_HEADING = /^(dates?|daten|datum|data|fechas?|תאריכים)$/i;

/** Where a cell has commas, a word may hold spaces. */
const wordsOf = (cell: string): string[] =>
  cell
    .split(/[,/]/.test(cell) ? /[,/]/ : /\s/)
    .map((word) => word.trim())
    .filter(Boolean);

function datesOf(cell: string, line: number): string[] {
  if (!/\d/.test(cell)) return wordsOf(cell);
  return cell.split(',').flatMap((piece) => {
    if (!/\d/.test(piece)) return piece.trim() || [];
    const date = readHebrewDate(piece);
    if (!date) throw experimentRowProblems.badDate(line, piece.trim());
    return dateSpellings(date);
  });
}

/** Reads rows of names and dates, typed or saved from a spreadsheet, with or without a heading and row numbers. */
export function readExperimentRows(text: string): ExperimentRow[] {
  const body = cleanLines(text).replace(/^sep=.\n/, '\n');
  const linesWith = (sign: string): number => body.split('\n').filter((line) => line.includes(sign)).length;
  // Commas also part the words of a cell, so any other sign wins, unless it is a stray one within a cell.
  const delimiter = ['\t', ';', '|'].find((sign) => linesWith(sign) * 2 > linesWith(',')) ?? ',';
  const lines = readTable(body, delimiter).map((cells) => cells.map((cell) => cell.trim()));
  const heading = lines.findIndex(
    (cells) =>
      cells.some((cell) => NAMES_HEADING.test(cell)) && cells.some((cell) => DATES_HEADING.test(cell)),
  );
  const columns =
    heading < 0
      ? undefined
      : [NAMES_HEADING, DATES_HEADING].map((name) => lines[heading].findIndex((cell) => name.test(cell)));

  const rows = lines.flatMap((cells, index) => {
    if (index <= heading) return [];
    const [names = '', dates = '', ...rest] =
      columns?.map((column) => cells[column]) ?? cells.slice(/^\d+\.?$/.test(cells[0] ?? '') ? 1 : 0);
    if (rest.some(Boolean)) throw experimentRowProblems.tooManyCells(index + 1);
    return names || dates ? [{ names: wordsOf(names), dates: datesOf(dates, index + 1) }] : [];
  });
  if (rows.length < 2 || !rows.some(({ dates }) => dates.length)) throw experimentRowProblems.tooFewRows();
  if (rows.length > MOST_ROWS) throw experimentRowProblems.tooManyRows(MOST_ROWS);
  return rows;
}
