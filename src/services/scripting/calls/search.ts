import { MAX_ROWS } from '#core/results/list.ts';
import { findReferences } from '../../search/search.ts';
import { Arguments } from '../arguments.ts';

export default function search(given: unknown): Promise<{ total: number; refs: string[] }> {
  const args = new Arguments(given);
  const isSet = (name: string): boolean => Boolean((given as Record<string, unknown>)[name]);
  const question = {
    query: args.string('query'),
    range: args.optionalString('range'),
    options: {
      keepCase: isSet('matchCase'),
      keepAccents: isSet('matchAccents'),
      keepPoints: isSet('matchPoints'),
    },
    hasApparatus: isSet('notes'),
  };
  return findReferences(
    args.text(),
    question,
    Math.min(MAX_ROWS, args.optionalWholeNumber('limit', 0) ?? MAX_ROWS),
  );
}
