import type { TextInfo } from '../text/types.ts';
import { formatPoint, formatReference, type Point, type Reference } from './osis.ts';
import { findBook } from './resolve.ts';

/** Whether a text has the books, chapters and verses of a Bible. */
export const followsBible = ({ kind }: TextInfo): boolean => kind === 'bible' || kind === 'commentary';

/** `Genesis 3`, or the name of a document's section. */
export function chapterLabel(text: TextInfo, { book, chapter = 1 }: Point): string {
  if (followsBible(text)) return formatPoint({ book, chapter });
  const info = findBook(text, book);
  return info?.titles?.[chapter - 1] || (chapter === 1 ? text.title : `${text.abbreviation} ${chapter}`);
}

/** `Genesis 3:1–5`, `CEC 1202`, or a document's section and paragraph. */
export function placeLabel(text: TextInfo, { first, last }: Reference): string {
  if (followsBible(text)) {
    const shown = (point: Point): Point => (point.verse ? point : { ...point, verse: undefined });
    return formatReference({ first: shown(first), last: shown(last) });
  }
  if (first.chapter === undefined) return text.title;
  const numbers = [...new Set([first.verse, last.verse])].filter(Boolean).join('–');
  if (text.isNumbered && numbers) return `${text.abbreviation} ${numbers}`;
  if (first.chapter !== last.chapter) return `${chapterLabel(text, first)} – ${chapterLabel(text, last)}`;
  return first.verse ? `${chapterLabel(text, first)} ¶${numbers}` : chapterLabel(text, first);
}
