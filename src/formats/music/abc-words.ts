/** The `w:` lines of ABC. They are read here because abcjs loses a syllable's stanza when a line is short. */
import type { Syllable } from '#core/music/score.ts';

/** A note that can carry a syllable. */
export interface Slot {
  /** Where it is in the ABC. */
  at: number;
  beat: number;
  bar: number;
  voice: number;
}

const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '"': '\u0308',
  c: '\u0327',
};
const LIGATURES: Record<string, string> = {
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  aa: 'å',
  AA: 'Å',
  '/o': 'ø',
  '/O': 'Ø',
};

/** Turns ABC's backslash spellings into letters. */
export const abcText = (text: string): string =>
  text
    .replace(/\\(ss|ae|AE|oe|OE|aa|AA|\/[oO])/g, (_, name: string) => LIGATURES[name])
    .replace(/\\([`'^~"c])([a-z])/gi, (_, sign: string, letter: string) => letter + (ACCENTS[sign] ?? ''))
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\([%&])/g, '$1')
    .normalize();

export const withoutComment = (line: string): string => line.replace(/(?<!\\)%.*/, '').trim();

function readRow(words: string, slots: Slot[], row: number, isShared: boolean): Syllable[] {
  const syllables: Syllable[] = [];
  let next = 0;
  let number: number | undefined;
  for (const [token] of abcText(words).matchAll(/(?:\\-|[^\s\-_*|])+-?|[-_*|]/g)) {
    const last = syllables.at(-1);
    if (token === '|') {
      while (next && next < slots.length && slots[next].bar === slots[next - 1].bar) next++;
    } else if (/^[-_*]$/.test(token)) {
      if (token === '-' && last) last.joins = true;
      next++;
    } else if (token !== '\\') {
      const [, digits, rest] = /^(?:(\d{1,3})\.~*)?(.*)$/.exec(token) as RegExpExecArray;
      if (digits) number = Number(digits);
      const text = rest
        .replace(/(?<!\\)-$|\\$/, '')
        .replaceAll('\\-', '-')
        .replaceAll('~', ' ')
        .trim();
      if (!text) continue;
      // Syllables beyond the notes still belong to the words.
      const beat = slots[Math.min(next++, slots.length - 1)].beat;
      syllables.push({
        beat,
        row,
        text,
        joins: /(?<!\\)-$/.test(rest),
        number,
        isShared: isShared && !number,
      });
      number = undefined;
    }
  }
  return syllables;
}

/** The syllables of the voice that has most of them, and of any other that has stanzas of its own. */
export function readAbcWords(abc: string, slots: Slot[]): Syllable[] {
  const byVoice = new Map<number, Syllable[]>();
  let from = 0;
  for (const { 0: block, index } of abc.matchAll(/(?:^w:.*\n?)+/gm)) {
    const before = slots.filter(({ at }) => at >= from && at < index).sort((a, b) => a.at - b.at);
    from = index + block.length;
    const voice = before.at(-1)?.voice;
    if (voice === undefined) continue;
    const rows = block.trimEnd().split('\n');
    const own = before.filter((slot) => slot.voice === voice);
    const syllables = rows.flatMap((line, row) => readRow(line.slice(2), own, row, rows.length === 1));
    byVoice.set(voice, [...(byVoice.get(voice) ?? []), ...syllables]);
  }
  const [lead = [], ...others] = [...byVoice.values()].sort((a, b) => b.length - a.length);
  const isNew = ({ number }: Syllable): boolean => !!number && !lead.some((other) => other.number === number);
  return [...lead, ...others.filter((voice) => voice.some(isNew)).flat()].sort((a, b) => a.beat - b.beat);
}
