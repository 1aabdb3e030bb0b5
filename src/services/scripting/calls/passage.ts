import { readPassage } from '../../passages.ts';
import { readRange, toOsis } from '../../references.ts';
import { Arguments } from '../arguments.ts';

export default async function passage(given: unknown): Promise<{ ref: string; text: string }[]> {
  const args = new Arguments(given);
  const text = args.text();
  const units = await readPassage(text, readRange(text, args.string('ref')));
  return units.map((unit) => ({ ref: toOsis(unit.address), text: unit.text }));
}
