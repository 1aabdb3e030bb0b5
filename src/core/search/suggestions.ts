import { editDistance } from '../text/edit-distance.ts';
import { fold } from '../text/fold.ts';
import { fromLatinKeys, keyboardFor } from '../text/keyboards.ts';
import { hasWildcards } from './patterns.ts';
import { partsOf, type Query, type Term } from './query.ts';
import type { Search } from './search.ts';
import type { Corpus } from './terms.ts';

const MOST_SPELLINGS = 6;

/** The text's words that are one or two letters away, the nearest and commonest first. */
export function closeSpellings({ index, language }: Corpus, typed: string): string[] {
  const keyboard = keyboardFor(language);
  const word = fold(keyboard ? fromLatinKeys(typed, keyboard) : typed);
  const allowed = word.length > 4 ? 2 : 1;
  const letters = (form: string): string => [...form].sort().join('');
  // Two letters in the wrong order are one slip of the hand, though they are two edits.
  const distanceTo = (form: string): number => {
    const edits = editDistance(word, form);
    return edits === 2 && letters(word) === letters(form) ? 1 : edits;
  };
  return index.forms.strings
    .flatMap((form, at) => {
      const distance = Math.abs(form.length - word.length) > allowed ? Infinity : distanceTo(form);
      return distance > allowed ? [] : { distance, tokens: index.tokensOfForm(at) };
    })
    .sort((a, b) => a.distance - b.distance || b.tokens.length - a.tokens.length)
    .slice(0, MOST_SPELLINGS)
    .map(({ tokens }) =>
      index.spellings.strings[index.spellings.ids[tokens[0]]].replace(/[\u0591-\u05af\u05bd]/g, ''),
    );
}

/** The query again, with the first word that the text lacks replaced by each close spelling. */
export function respell(search: Search, input: string, query: Query): string[] {
  const unknown = partsOf(query).find(
    (part): part is Term =>
      part.kind === 'term' && !!part.word && !hasWildcards(part.word) && !search.units(part).length,
  );
  if (!unknown?.word) return [];
  return closeSpellings(search.corpus, unknown.word).map(
    (word) => input.slice(0, unknown.from) + word + input.slice(unknown.to),
  );
}
