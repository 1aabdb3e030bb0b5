import type { Hit } from '#core/els/hits.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import { searchEls, unpackHit } from '../../els.ts';
import { loadLetters, spanOfRange } from '../../letters.ts';
import { Arguments } from '../arguments.ts';

export default async function els(given: unknown): Promise<{ total: number; expected: number; hits: Hit[] }> {
  const args = new Arguments(given);
  const letters = await loadLetters(args.text());
  const { total, expected, keys, query } = await searchEls({
    letters,
    span: spanOfRange(letters, args.optionalString('range')),
    word: args.string('word'),
    minSkip: args.optionalWholeNumber('minSkip', 1),
    maxSkip: args.optionalWholeNumber('maxSkip', 1),
    limit: Math.min(MAX_ROWS, args.optionalWholeNumber('limit', 0) ?? MAX_ROWS),
    workers: args.optionalWholeNumber('workers', 1),
  });
  return { total, expected, hits: Array.from(keys, (key) => unpackHit(key, query.word.length)) };
}
