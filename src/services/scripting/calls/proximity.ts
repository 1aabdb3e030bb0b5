import type { Proximity } from '#core/lab/proximity.ts';
import { measurePair } from '../../lab/proximity.ts';
import { Arguments } from '../arguments.ts';
import { letterArgumentProblems, scopeOf, wordsOf } from '../letter-arguments.ts';

export default async function proximity(given: { words?: unknown }): Promise<Proximity | null> {
  const args = new Arguments(given);
  const words = wordsOf('words', given.words);
  if (words.length !== 2) throw letterArgumentProblems.notTwoWords();
  return (await measurePair(await scopeOf(args), words)).proximity ?? null;
}
