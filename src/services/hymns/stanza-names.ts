import { isRefrain } from '#core/hymns/hymn.ts';
import { defineMessages } from '#core/messages.ts';

export const stanzaMessages = defineMessages('stanzas', { refrain: 'Refrain', bridge: 'Bridge' });
const m = stanzaMessages;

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
