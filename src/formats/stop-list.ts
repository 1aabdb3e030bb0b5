import { splitWords } from '#core/concordance/settings.ts';
import { defineProblems, type Problem } from '#core/problem.ts';
import { decodeOrRefuse } from './checked-text.ts';

export const MAX_STOP_LIST_KB = 200;

export const stopListProblems = defineProblems('stopListProblems', {
  tooLarge: (file: string, kilobytes: number) =>
    `“${file}” is too large for a stop list, which can have ${kilobytes} KB.`,
  notAList: (file: string) => `“${file}” is not a list of words. Choose a plain text file.`,
});

/** Words parted by line ends, spaces, commas or semicolons. Lines that open with `#` are comments. */
export async function readStopList(file: File): Promise<{ words: string[]; warnings: Problem[] }> {
  if (file.size > MAX_STOP_LIST_KB * 1000) throw stopListProblems.tooLarge(file.name, MAX_STOP_LIST_KB);
  const { text, warnings } = await decodeOrRefuse(new Uint8Array(await file.arrayBuffer()));
  const words = splitWords(text.replace(/^sep=.\n/, '').normalize('NFC'));
  if (!words.length || words.some((word) => /\p{Cc}/u.test(word))) throw stopListProblems.notAList(file.name);
  return { words, warnings };
}

export const writeStopList = (words: readonly string[]): Blob =>
  new Blob(
    words.map((word) => `${word}\n`),
    { type: 'text/plain' },
  );
