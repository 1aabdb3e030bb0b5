import { rangeToOsis } from '#core/references/osis.ts';
import { referenceProblems } from '#core/references/problems.ts';
import { loadRecogniser, parseReferences } from '#core/references/recognise.ts';
import { resolveAnywhere } from '../../typed-references.ts';
import { Arguments } from '../arguments.ts';

/** Takes a list of references, or running text that holds some. */
export default async function references(given: unknown, options: unknown = {}): Promise<string[]> {
  const input = new Arguments({ input: given }).string('input');
  const language = new Arguments(options).optionalString('language');
  const found =
    (await parseReferences(input, language)) ??
    (await loadRecogniser(language)).find(input).map(({ reference }) => reference);
  if (!found.length) throw referenceProblems.unreadable(input);
  return found.map((reference) => rangeToOsis(resolveAnywhere(reference, /[א-ת]/.test(input))));
}
