import type { VerseRange } from '#core/references/osis.ts';
import type { TextInfo } from '#core/text/types.ts';
import { library } from './library.svelte.ts';
import { readParallel, unitsOfRange, type ParallelChapter } from './passages.ts';
import { booksOfRange } from './references.ts';

export * from '#core/synopsis/pericopes.ts';

/** A passage of one text, a chapter at a time, up to `most` units. */
export async function readRows(
  text: TextInfo,
  range: VerseRange,
  most: number,
): Promise<{ chapters: ParallelChapter[]; isCut: boolean }> {
  const chapters: ParallelChapter[] = [];
  let room = most;
  for (const { id } of booksOfRange(text, range)) {
    const book = await library.book(text, id);
    const all = unitsOfRange(book, range);
    const units = all.slice(0, room);
    for (const chapter of new Set(units.map((unit) => book.address(unit).chapter))) {
      const whole = await readParallel([text], { book: id, chapter });
      chapters.push({
        ...whole,
        rows: whole.rows.filter(
          ({ cells: [cell] }) => cell.kind === 'verses' && units.includes(cell.pieces[0].unit),
        ),
      });
    }
    if (all.length > room) return { chapters, isCut: true };
    room -= all.length;
  }
  return { chapters, isCut: false };
}
