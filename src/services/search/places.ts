import type { Point } from '#core/references/osis.ts';
import { placeLabel } from '#core/references/labels.ts';
import { defineMessages } from '#core/messages.ts';
import type { TextInfo } from '#core/text/types.ts';

export const placeMessages = defineMessages('searchPlaces', {
  line: (line: number) => `Paragraph ${line}`,
  wholeText: 'The whole text',
});

/** A book, a chapter or a unit, as its text cites it. A pasted text has no `text`. */
export function placeName(text: TextInfo | undefined, point: Point): string {
  const { verse } = point;
  if (!text) return verse === undefined ? placeMessages.wholeText : placeMessages.line(verse);
  return placeLabel(text, { first: point, last: point });
}
