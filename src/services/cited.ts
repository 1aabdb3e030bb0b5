/** The passages that a text cites. */
import type { JobControl } from '#core/job.ts';
import { parseOsis, type Reference, type Verse } from '#core/references/osis.ts';
import type { Book } from '#core/text/book.ts';
import type { Mark, TextInfo } from '#core/text/types.ts';
import { library } from './library.svelte.ts';
import { slices } from './slices.ts';
import { linkFinder } from './typesetting.ts';

export interface CitedPassage {
  reference: Reference;
  /** The unit that cites it. */
  at: Verse;
}

/** Gives a unit's references as `link` marks. Those in a footnote stand where the note does. */
export async function linksOfUnits(text: TextInfo): Promise<(book: Book, unit: number) => Mark[]> {
  const find = await linkFinder([text]);
  return (book, unit) => {
    const marks = book.marks(unit);
    const marked = marks.filter(({ kind }) => kind === 'link');
    const inNotes = marks
      .filter(({ kind }) => kind === 'note')
      .flatMap(({ text: note = '', to }) => find(note, text).map((link) => ({ ...link, from: to, to })));
    return [
      ...(marked.length || text.kind === 'bible' ? marked : find(book.text(unit), text)),
      ...inNotes,
    ].sort((a, b) => a.to - b.to);
  };
}

export async function referencesIn(text: TextInfo, control: JobControl = {}): Promise<CitedPassage[]> {
  const [linksOf, pause] = [await linksOfUnits(text), slices(control)];
  const found: CitedPassage[] = [];
  for (const [index, { id }] of text.books.entries()) {
    const book = await library.book(text, id);
    for (let unit = 0; unit < book.unitCount; unit++) {
      const references = linksOf(book, unit).flatMap((link) => parseOsis(link.text ?? '') ?? []);
      found.push(...references.map((reference) => ({ reference, at: book.address(unit) })));
      await pause((index + unit / book.unitCount) / text.books.length);
    }
  }
  return found;
}
