/** The reader shows chapters in blocks of a few verses, so that only those near the window need be set. */
import type { Row } from '#core/references/align.ts';
import type { Verse } from '#core/references/osis.ts';
import type { Chapter } from '#core/references/resolve.ts';
import type { TextInfo } from '#core/text/types.ts';
import { currentDisplay } from '#services/display.ts';
import { readParallel, type ParallelChapter } from '#services/passages.ts';
import { adjacentChapter } from '#services/references.ts';
import { hasParagraphs, loadWordTools, type WordTools } from '#services/typesetting.ts';
import { textsForBook, type Shown } from './place.ts';

const LEAST_ROWS = 8;

export interface Block extends ParallelChapter {
  key: string;
  absent: TextInfo[];
  /** All the blocks of its chapter, itself among them. */
  siblings: Block[];
  /** Those that the display needed when the block was made. */
  tools: WordTools;
  /** That display, as JSON. */
  displayKey: string;
}

export const toolsFor = ({ columns, book }: ParallelChapter): Promise<WordTools> =>
  loadWordTools(
    currentDisplay(),
    columns.map(({ text }) => text),
    book,
  );

/** Running text is cut only where a paragraph or line opens. */
function cutRows(chapter: ParallelChapter): Row[][] {
  const [lead] = chapter.columns;
  const runsOn = chapter.columns.length === 1 && hasParagraphs(lead, chapter.chapter);
  const opensLine = ({ cells: [cell] }: Row): boolean =>
    cell.kind === 'verses' &&
    lead.book
      .marks(cell.pieces[0].unit)
      .some(({ kind, from }) => from === cell.pieces[0].from && (kind === 'paragraph' || kind === 'line'));
  const groups: Row[][] = [[]];
  for (const row of chapter.rows) {
    if (!row.cells.some(({ kind }) => kind === 'verses' || kind === 'title')) continue;
    if (groups[groups.length - 1].length >= LEAST_ROWS && (!runsOn || opensLine(row))) groups.push([]);
    groups[groups.length - 1].push(row);
  }
  return groups;
}

export async function blocksOf({ shown, absent }: Shown, place: Chapter): Promise<Block[]> {
  const chapter = await readParallel(shown, place);
  const displayKey = JSON.stringify(currentDisplay());
  const tools = await toolsFor(chapter);
  const name = `${shown.map(({ id, revision }) => id + revision).join()} ${place.book}.${place.chapter}`;
  const siblings: Block[] = [];
  for (const [index, rows] of cutRows(chapter).entries())
    siblings.push({ ...chapter, rows, key: `${name} ${index}`, absent, siblings, tools, displayKey });
  return siblings;
}

/** The block before or after, across chapters and books. */
export async function neighbourOf(
  block: Block,
  step: 1 | -1,
  ids: readonly string[],
): Promise<Block | undefined> {
  const sibling = block.siblings[block.siblings.indexOf(block) + step] as Block | undefined;
  if (sibling) return sibling;
  const lead = block.columns[0].text;
  const place = adjacentChapter(lead, block, step);
  if (!place) return undefined;
  const texts = textsForBook(ids, place.book);
  return (await blocksOf(texts.shown.length ? texts : { ...texts, shown: [lead] }, place)).at(
    step > 0 ? 0 : -1,
  );
}

/** A row's verse in the first text. */
export function verseOfRow({ columns }: ParallelChapter, { cells: [cell] }: Row): Verse | undefined {
  return cell.kind === 'verses' ? columns[0].book.address(cell.pieces[0].unit) : undefined;
}

/** The row that holds a verse of the first text; failing that the last before it, or the chapter's first. */
export function rowFor(blocks: Block[], { verse }: Verse): { block: Block; row?: Row } {
  const rows = blocks.flatMap((block) =>
    block.rows.map((row) => ({ block, row, own: verseOfRow(block, row)?.verse ?? Infinity })),
  );
  return (
    rows.find(({ own }) => own === verse) ??
    rows.findLast(({ own }) => own < verse) ??
    rows.find(({ own }) => own < Infinity) ?? { block: blocks[0] }
  );
}
