import { loadLetters, spanOfRange } from '../../letters.ts';
import { Arguments } from '../arguments.ts';

export default async function letters(given: unknown): Promise<string> {
  const args = new Arguments(given);
  const loaded = await loadLetters(args.text());
  return loaded.stream.slice(spanOfRange(loaded, args.optionalString('range')));
}
