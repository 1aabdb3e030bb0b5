/** References as people type them. This loads the books' names in other languages, so import it on demand. */
import type { Reference, VerseRange } from '#core/references/osis.ts';
import { parseReferences } from '#core/references/recognise.ts';
import { findBook, resolveReference } from '#core/references/resolve.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from './library.svelte.ts';
import { readRange } from './references.ts';

export { languagesFor, loadRecogniser } from '#core/references/recognise.ts';

/** A reference's verses in the KJV or the Hebrew Bible, or else in the first Bible that has them. */
export function resolveAnywhere(reference: Reference, hebrewFirst = false): VerseRange {
  const usual = (hebrewFirst ? ['wlc', 'kjv'] : ['kjv', 'wlc']).map((id) => library.text(id));
  const bibles = [...usual, ...library.texts].filter(
    (text) => text.kind === 'bible' && findBook(text, reference.first.book),
  );
  for (const text of bibles) {
    try {
      return resolveReference(text, reference);
    } catch {
      // Another numbering may have it. If none does, the first says what exists.
    }
  }
  return resolveReference(bibles.at(0) ?? usual[0], reference);
}

/** The passages of a text that a typed list means, or a problem that says what exists. */
export async function readRanges(text: TextInfo, input: string): Promise<VerseRange[]> {
  const references = await parseReferences(input, text.language);
  if (references) return references.map((reference) => resolveReference(text, reference));
  return input.split(';').map((item) => readRange(text, item.trim()));
}
