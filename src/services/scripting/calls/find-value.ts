import { VALUE_UNITS } from '#core/gematria/find-value.ts';
import { rangeToOsis } from '#core/references/osis.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import { loadLetterText, rangeOfSpan } from '../../letters.ts';
import { inScope } from '../../study/scope.ts';
import { Arguments } from '../arguments.ts';
import { letterArgumentProblems, scopeOf, systemOf } from '../letter-arguments.ts';

export default async function findValue(
  given: unknown,
): Promise<{ total: number; refs: string[]; unvalued?: string[] }> {
  const args = new Arguments(given);
  const unit = VALUE_UNITS.find((known) => known === (args.optionalString('unit') ?? 'word'));
  if (!unit) throw letterArgumentProblems.notOneOf('unit', VALUE_UNITS);
  const query = { kind: 'value', unit, value: args.wholeNumber('value', 1) } as const;
  const limit = Math.min(MAX_ROWS, args.optionalWholeNumber('limit', 0) ?? MAX_ROWS);
  const { letters, span } = await scopeOf(args);
  const system = await systemOf(args, letters.text.language);
  const scope = { letters, letterText: await loadLetterText(letters) };
  const { total, from, to, unvalued } = await inScope(scope, (api) =>
    api.find({ span }, query, { system }, { limit }),
  );
  const refs = Array.from(from, (start, hit) =>
    rangeToOsis(rangeOfSpan(letters, { from: span.from + start, to: span.from + to[hit] })),
  );
  return { total, refs, ...(unvalued.length > 0 && { unvalued }) };
}
