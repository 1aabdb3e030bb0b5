import { sweep as sweepWords, type Sweep } from '../../lab/sweep.ts';
import { loadWordList } from '../../word-lists.ts';
import { Arguments } from '../arguments.ts';
import { scopeOf, wordsOf } from '../letter-arguments.ts';

export default async function sweep(given: { words?: unknown }): Promise<Sweep> {
  const args = new Arguments(given);
  const scope = await scopeOf(args);
  const words =
    typeof given.words === 'string'
      ? (await loadWordList(given.words, scope.letters.text)).words
      : wordsOf('words', given.words).map((word) => ({ word, gloss: '' }));
  return sweepWords(scope, args.string('word'), words, { workers: args.optionalWholeNumber('workers', 1) });
}
