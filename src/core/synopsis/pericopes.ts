import { defineMessages } from '../messages.ts';
import { inBibleOrder, type Verse, type VerseRange } from '../references/osis.ts';
import { parseReference } from '../references/parse.ts';
import { PERICOPES } from './table.ts';

const GOSPELS = ['Matt', 'Mark', 'Luke', 'John'];
const titles: Record<string, string> = Object.fromEntries(
  Object.entries(PERICOPES).map(([id, [title]]) => [id, title]),
);

export const pericopeTitles = defineMessages('pericopes', titles);

export interface Pericope {
  id: string;
  /** In KJV numbering. */
  passages: VerseRange[];
}

export const pericopes: Pericope[] = Object.entries(PERICOPES).map(([id, [, verses]]) => ({
  id,
  passages: verses
    .split('|')
    .flatMap((range, at) => (range ? (parseReference(`${GOSPELS[at]} ${range}`) as VerseRange) : [])),
}));

/** The pericope that holds a verse; of two, the one that starts nearer to it. */
export function pericopeAt(verse: Verse): Pericope | undefined {
  return pericopes
    .flatMap((pericope) => pericope.passages.map((range) => ({ pericope, ...range })))
    .filter(({ first, last }) => inBibleOrder(first, verse) <= 0 && inBibleOrder(verse, last) <= 0)
    .sort((a, b) => inBibleOrder(b.first, a.first))
    .at(0)?.pericope;
}
