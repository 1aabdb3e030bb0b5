/** A hymn's words as people type them: stanzas parted by blank lines, numbers or headings. */
import { freeLabel, isVerse, type Stanza } from './hymn.ts';

const HEADINGS: [letter: string, words: string][] = [
  ['v', 'verse|stanza|couplet|strophe|vers|estrofa|strofa|בית|v'],
  ['c', 'chorus|refrain|ch[oœ]e?ur|coro|ritornello|estribillo|kehrvers|refrein|פזמון|fiverenana|ref|c'],
  ['p', 'pre-?chorus|p'],
  ['b', 'bridge|pont|ponte|puente|גשר|b'],
  ['i', 'intro|i'],
  ['e', 'ending|coda|tag|e|t'],
];

/** The label that a heading such as `Verse 2`, `Refrain:` or `[c1]` stands for. */
export function labelOf(heading: string): string | undefined {
  const [, bracket, word = '', number] =
    /^([[(]?)\s*([\p{L}-]+)\.?\s*(\d{0,3}[a-z]?)\s*[\])]?\s*[:.]?$/iu.exec(heading.trim()) ?? [];
  if (word.length === 1 && !bracket && !/\d/.test(number)) return undefined;
  const letter = HEADINGS.find(([, words]) => new RegExp(`^(${words})$`, 'i').test(word))?.[0];
  return letter && !/^[a-z]/i.test(number) ? letter + number.toLowerCase() : undefined;
}

export const tidyLine = (line: string): string => line.replace(/\s+/g, ' ').trim();

export interface Words {
  stanzas: Stanza[];
  /** As written, if the text calls for any part a second time; else empty. */
  order: string[];
}

/** Gives each block a label of its own. A block that is empty, or says the same again, recalls the earlier one. */
export function settleBlocks(blocks: readonly Stanza[]): Words {
  const stanzas: Stanza[] = [];
  const order: string[] = [];
  for (const { label, lines } of blocks) {
    const kin = stanzas.filter((other) => !isVerse(other.label) && (!label || other.label[0] === label[0]));
    const earlier = lines.length
      ? kin.find((other) => other.lines.join() === lines.join())
      : (kin.find((other) => other.label === label) ?? kin.at(-1));
    if (earlier) order.push(earlier.label);
    else if (lines.length) {
      const next = `v${stanzas.filter((other) => isVerse(other.label)).length + 1}`;
      stanzas.push({ label: freeLabel(label && label !== 'v' ? label : next, stanzas), lines });
      order.push(stanzas[stanzas.length - 1].label);
    }
  }
  return { stanzas, order: order.length > stanzas.length ? order : [] };
}

export function blocksOf(text: string): Stanza[] {
  const blocks: Stanza[] = [];
  let open: Stanza | undefined;
  for (const line of text.split('\n').map(tidyLine)) {
    const [, number, rest] = /^(\d{1,3})(?:\s?[.)]\s*|\s+|$)(.*)$/.exec(line) ?? [];
    const [, heading = line, after = ''] = /^(\p{L}{3,}(?: \d+)?)\s?:\s*(.+)$/u.exec(line) ?? [];
    const isNumbered = number && (!open || !rest || /^\d+\s?[.)]/.test(line));
    const label = isNumbered ? `v${Number(number)}` : labelOf(heading);
    if (label) blocks.push((open = { label, lines: [isNumbered ? rest : after].filter(Boolean) }));
    else if (!line)
      open =
        open?.lines.length || (open && blocks.some((other) => other !== open && other.label === open?.label))
          ? undefined
          : open;
    else if (open) open.lines.push(line);
    else blocks.push((open = { label: '', lines: [line] }));
  }
  return blocks;
}

export const readWords = (text: string): Words => settleBlocks(blocksOf(text));

export const writeWords = (stanzas: readonly Stanza[]): string =>
  stanzas.map(({ label, lines }) => [`[${label}]`, ...lines].join('\n')).join('\n\n');
