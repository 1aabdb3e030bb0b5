import { makeHymn, type Hymn, type Stanza } from '#core/hymns/hymn.ts';
import { labelOf, settleBlocks, tidyLine } from '#core/hymns/plain-words.ts';
import type { Problem } from '#core/problem.ts';
import { select, textAt, textOf, textsAt, type XmlElement } from '../xml-tree.ts';
import { orderOf } from './open-lyrics.ts';

export function readOpenSong(song: XmlElement, warn: (problem: Problem) => void): Hymn {
  const parts = new Map<string, Stanza>();
  let section = 'v';
  for (const line of select(song, 'lyrics').map(textOf).join('\n').split('\n')) {
    const heading = /^\s*\[([^\]]*)\]/.exec(line)?.[1];
    if (heading !== undefined)
      section =
        labelOf(`[${heading}]`) ??
        (/^\d+$/.test(heading) ? `v${heading}` : heading.toLowerCase().replace(/\s/g, ''));
    else if (!/^([.;]|\s*-[-!_]+\s*$)/.test(line)) {
      const number = /^\d/.exec(line)?.[0] ?? '';
      const label = number ? section.replace(/\d+$/, '') + number : section;
      const lines = line.slice(number.length).replaceAll('_', '').split('|').map(tidyLine).filter(Boolean);
      if (lines.length) parts.set(label, { label, lines: [...(parts.get(label)?.lines ?? []), ...lines] });
    }
  }
  const { stanzas } = settleBlocks([...parts.values()]);
  const list = (name: string, separator: RegExp): string[] =>
    textsAt(song, name)
      .flatMap((text) => text.split(separator).map(tidyLine))
      .filter(Boolean);
  return makeHymn({
    title: textAt(song, 'title'),
    number: textAt(song, 'hymn_number'),
    authors: list('author', /[,;&]/),
    themes: [...list('theme', /;/), ...list('alttheme', /;/)],
    copyright: textAt(song, 'copyright'),
    stanzas,
    order: orderOf(textAt(song, 'presentation'), stanzas, warn),
  });
}
