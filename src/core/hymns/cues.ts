import type { Attachment } from './hymn.ts';
import { labelOf } from './plain-words.ts';

/**
 * The place in a hymn's order that a recording has reached, if any. A cue point that names a stanza goes to its next
 * turn, one without a name goes on by one, and any other moves nothing. `nameOf` gives a stanza's name on screen.
 */
export function stepAt(
  seconds: number,
  cues: Attachment['cues'],
  order: readonly string[],
  nameOf: (label: string) => string,
): number | undefined {
  let step = -1;
  for (const cue of cues.filter((one) => one.seconds <= seconds)) {
    const name = cue.label.trim().toLowerCase();
    const meant = labelOf(name) ?? name;
    const isNamed = (label: string): boolean =>
      [meant, `${meant}1`].includes(label) || nameOf(label).toLowerCase() === name;
    const next = order.findIndex((label, at) => at > step && (!name || isNamed(label)));
    const found = next < 0 && name ? order.findLastIndex(isNamed) : next;
    if (found >= 0) step = found;
  }
  return step < 0 ? undefined : step;
}
