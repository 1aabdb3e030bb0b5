import type { MarkedWord } from '#services/addresses.ts';
import { positionsOfHit } from '#services/els.ts';
import { readPlace, type Letters } from '#services/letters.ts';
import { lettersOfMark, widthFor } from '#services/matrix.ts';
import { messageOf } from '#ui/language.ts';
import { matrixMessages as m } from './messages.ts';

/** A marked word, under the user's own label if it has one. */
export type LabelledWord = MarkedWord & { label?: string };

/** What an address asks the matrix to show. */
export interface Scene {
  words: LabelledWord[];
  width: number;
  cylinder: boolean;
  cursor?: number;
  /** The other corner of a rectangle that starts at the cursor. */
  corner?: number;
  /** What was wrong with the address. The rest of it is shown all the same. */
  warnings: string[];
}

/** A link cannot mark a word that the text does not spell. */
function readMark(letters: Letters, param: string): MarkedWord {
  const parts = param.split(',');
  const [start, skip] = parts.slice(-2).map(Number);
  const word = parts.slice(0, -2).join() || param;
  const spelling = lettersOfMark(letters, word);
  const isThere = positionsOfHit({ start, skip }, spelling.length).every(
    (at, letter) => letters.stream.letter(at) === spelling[letter],
  );
  if (!skip || !spelling.length || !isThere) throw new Error(m.notThere(word));
  return { word, start, skip };
}

export function readWidth({ stream }: Letters, input: string): number {
  if (!/^\d+$/.test(input) || Number(input) < 1 || Number(input) > stream.length)
    throw new Error(m.badWidth(stream.length));
  return Number(input);
}

export function readScene(letters: Letters, params: URLSearchParams): Scene {
  const warnings: string[] = [];
  function read<Value>(
    input: string | null,
    reader: (letters: Letters, input: string) => Value,
  ): Value | undefined {
    try {
      return input ? reader(letters, input) : undefined;
    } catch (error) {
      warnings.push(messageOf(error));
      return undefined;
    }
  }

  const labels = params.getAll('label');
  const words = params.getAll('mark').flatMap((param, index) => {
    const word = read(param, readMark);
    return word ? [{ ...word, label: labels.at(index) || undefined }] : [];
  });
  return {
    words,
    width: read(params.get('width'), readWidth) ?? widthFor(words.at(0)),
    cylinder: params.has('cylinder'),
    cursor: read(params.get('at') ?? params.get('ref'), readPlace),
    corner: read(params.get('corner'), readPlace),
    warnings,
  };
}
