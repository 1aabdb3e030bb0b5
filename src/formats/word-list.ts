/** A list of Hebrew words with their glosses, a word a line, in either order. */
import { packDictionary } from './import/pack-dictionary.ts';
import { importWarnings } from './import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from './import/types.ts';
import { bestReading, readTable, SEPARATORS } from './table.ts';

const HEBREW = /^[א-ת\ufb1d-\ufb4f][\u0590-\u05ff\ufb1d-\ufb4f'" -]{0,40}$/;

function readRows(text: string, separator: string, isWhole: boolean): string[][] {
  const splitLine = (line: string): string[] =>
    /^([\u0590-\u05ff'" ]{1,40})[\s=:–—-]+([^\u0590-\u05ff]{1,200})$/.exec(line.trim())?.slice(1) ?? [line];
  const rows = separator ? readTable(text, separator, isWhole) : text.split('\n').map(splitLine);
  return rows.map((cells) => cells.map((cell) => cell.replace(/[\u200e\u200f]/g, '').trim()).filter(Boolean));
}

function pairOf(cells: string[]): [word: string, gloss: string] | undefined {
  const word = cells.find((cell) => HEBREW.test(cell) && cell.split(' ').length <= 3);
  const glosses = cells.filter((cell) => cell !== word && /\p{L}/u.test(cell));
  return word && glosses.some((gloss) => /(?![א-ת])\p{L}/u.test(gloss))
    ? [word, glosses.join(', ')]
    : undefined;
}

const separatorOf = (head: string): string | undefined =>
  bestReading([...SEPARATORS, ''], (separator) => {
    const pairs = readRows(head, separator, false)
      .filter((cells) => cells.length)
      .map(pairOf);
    return {
      understood: pairs.filter(Boolean).length,
      rows: pairs.length - Math.min(4, pairs.findIndex(Boolean)),
    };
  });

export const isWordList = ({ head }: SourceFile): boolean => separatorOf(head) !== undefined;

export async function readWordList([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const rows = readRows(context.decode(file), separatorOf(file.head) ?? '', true);
  const pairs = rows.map(pairOf);
  const first = pairs.findIndex(Boolean);
  // Above the first word may stand titles, and one header.
  const header = rows.findIndex(({ length }) => length > 1);
  const unread = pairs.flatMap((pair, index) =>
    !pair && index > header && rows[index].length > (index > first ? 0 : 1) ? [index + 1] : [],
  );
  if (unread.length) context.warn(importWarnings.unreadRows(unread.length, unread[0]));
  const entries = pairs.flatMap((pair) => (pair ? [{ key: pair[0], paragraphs: [{ text: pair[1] }] }] : []));
  return [await packDictionary(entries, { file: file.name }, context, true)];
}
