import { formatPoint, type Point } from '#core/references/osis.ts';
import { findBook } from '#core/references/resolve.ts';
import { defineMessages } from '#core/messages.ts';
import type { TextInfo } from '#core/text/types.ts';

export const placeMessages = defineMessages('searchPlaces', {
  line: (line: number) => `Paragraph ${line}`,
  wholeText: 'The whole text',
});

/** A book, a chapter or a unit, as its text cites it. A pasted text has no `text`. */
export function placeName(text: TextInfo | undefined, point: Point): string {
  const { chapter, verse } = point;
  if (!text) return verse === undefined ? placeMessages.wholeText : placeMessages.line(verse);
  if (text.kind === 'bible' || text.kind === 'commentary') return formatPoint(point);
  const book = findBook(text, point.book);
  if (chapter === undefined) return book?.title ?? text.title;
  if (verse === undefined) return book?.titles?.[chapter - 1] || `${text.abbreviation} ${chapter}`;
  return `${text.abbreviation} ${text.isNumbered ? verse : `${chapter}:${verse}`}`;
}
