import { isRefrain } from '#services/hymns/hymns.ts';
import { hymnMessages as m } from './messages.ts';

/** `v2` is shown as 2, and `c` as Refrain. */
export function stanzaName(label: string): string {
  const [, letter, number = ''] = /^([a-z])(\d\w*)?$/.exec(label) ?? [];
  if (!letter) return label;
  const name = isRefrain(letter)
    ? m.refrain
    : letter === 'b'
      ? m.bridge
      : letter === 'v'
        ? ''
        : letter.toUpperCase();
  return `${name} ${name && number === '1' ? '' : number}`.trim();
}
