import type { MarkedWord } from '#services/addresses.ts';
import { positionsOfHit, spellWord } from '#services/els.ts';
import { readPosition, spanOfRange, type Letters } from '#services/letters.ts';
import { widthFor } from '#services/matrix.ts';
import { messageOf } from '#ui/language.ts';
import { matrixMessages as m } from './messages.ts';

/** What an address asks the matrix to show. */
export interface Scene {
  words: MarkedWord[];
  width: number;
  cylinder: boolean;
  cursor?: number;
  /** What was wrong with the address. The rest of it is shown all the same. */
  warnings: string[];
}

/** A link cannot mark a word that the text does not spell. */
function readMark({ stream }: Letters, param: string): MarkedWord {
  const parts = param.split(',');
  const [start, skip] = parts.slice(-2).map(Number);
  const word = parts.slice(0, -2).join() || param;
  const codes = spellWord(stream, word);
  const isThere = positionsOfHit({ start, skip }, codes.length).every(
    (at, letter) => stream.data.codes[at] === codes[letter],
  );
  if (!skip || !isThere) throw new Error(m.notThere(word));
  return { word, start, skip };
}

/** A letter's position, from a number or a reference. */
export function readPlace(letters: Letters, input: string): number {
  return /^\d+$/.test(input) ? readPosition(letters, input) : spanOfRange(letters, input).from;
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

  const words = [...new Set(params.getAll('mark'))].flatMap((param) => read(param, readMark) ?? []);
  return {
    words,
    width: read(params.get('width'), readWidth) ?? widthFor(words.at(0)),
    cylinder: params.has('cylinder'),
    cursor: read(params.get('at') ?? params.get('ref'), readPlace),
    warnings,
  };
}
