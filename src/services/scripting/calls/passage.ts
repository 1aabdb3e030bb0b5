import { readCounterpart, readPassage } from '../../passages.ts';
import { readRange, toOsis } from '../../references.ts';
import { Arguments } from '../arguments.ts';

/** Each `ref` of the answer is in the numbering of `text`, whichever text numbered the question. */
export default async function passage(given: unknown): Promise<{ ref: string; text: string }[]> {
  const args = new Arguments(given);
  const text = args.text();
  const numbering = args.has('numbering') ? args.text('numbering') : text;
  const range = readRange(numbering, args.string('ref'));
  // A text that lacks the whole book says so.
  readRange(text, range.first.book);
  const units = await (numbering === text
    ? readPassage(text, range)
    : readCounterpart(text, range, numbering.versification));
  return units.map((unit) => ({ ref: toOsis(unit.address), text: unit.text }));
}
