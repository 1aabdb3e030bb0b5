import { letterOptionParams, makeAddress } from '#services/addresses.ts';
import type { Letters } from '#services/letters.ts';
import { rangeToOsis } from '#services/references.ts';
import { matrixMessages as m } from './messages.ts';

/** The tools that can start from a letter of the matrix. */
export function toolsAt(
  { text: { id: text }, stream }: Letters,
  start: number,
  width: number,
): { label: string; address: string }[] {
  const { options } = stream.data;
  const here = { text, start, spaces: options.keepSpaces && 1 };
  // These tools count positions without spaces, so from a matrix with spaces they start at the verse.
  const range = options.keepSpaces
    ? rangeToOsis({ first: stream.place(start), last: stream.place(stream.length - 1) })
    : `${start}-`;
  return [
    { label: m.throughLetter, address: makeAddress('lab', { tool: 'through', ...here, width }) },
    {
      label: m.throughWord,
      address: makeAddress('lab', { tool: 'through', ...here, width, target: 'word' }),
    },
    { label: m.readDown, address: makeAddress('lab', { tool: 'skip', ...here, skip: width }) },
    {
      label: m.sequencesOnward,
      address: makeAddress('els', { text, from: start, ...letterOptionParams(options) }),
    },
    { label: m.patternsOnward, address: makeAddress('patterns', { text, range }) },
    { label: m.valuesOnward, address: makeAddress('numbers', { tool: 'value', text, range }) },
  ];
}
