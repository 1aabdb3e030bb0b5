import Papa from 'papaparse';
import { importProblems } from './import/problems.ts';

export const SEPARATORS = ['\t', ';', ',', '|'];

/** The rows of CSV or TSV, without their empty last cells. `isWhole` is false for a sample, which may end anywhere. */
export function readTable(text: string, separator: string, isWhole = true): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  // Tabs and bars are rarely quoted, so there a stray quotation mark is part of the text.
  const isUnquoted = errors.length > 0 && (separator === '\t' || separator === '|');
  if (errors.length && isWhole && !isUnquoted) throw importProblems.badQuotes((errors[0].row ?? 0) + 1);
  const rows = isUnquoted ? text.split('\n').map((line) => line.split(separator)) : data;
  return rows.map((cells) => cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1));
}

/** The one way, of several to read a sample, that understands most rows; nothing if it misses too many. */
export function bestReading<Way>(
  ways: Way[],
  read: (way: Way) => { understood: number; rows: number },
): Way | undefined {
  const [best] = ways.map((way) => ({ way, ...read(way) })).sort((a, b) => b.understood - a.understood);
  return best.understood > 0 && best.understood >= best.rows * 0.7 ? best.way : undefined;
}
