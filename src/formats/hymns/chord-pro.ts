import { makeHymn, type Hymn, type Stanza } from '#core/hymns/hymn.ts';
import { labelOf, settleBlocks, tidyLine } from '#core/hymns/plain-words.ts';

const SECTIONS = new Map([
  ['soc', 'c'],
  ['start_of_chorus', 'c'],
  ['sov', 'v'],
  ['start_of_verse', 'v'],
  ['sob', 'b'],
  ['start_of_bridge', 'b'],
]);

function readSong(text: string): Hymn {
  const facts = new Map<string, string[]>();
  const blocks: Stanza[] = [];
  let open: Stanza | undefined;
  let isInSection = false;
  const sung = text.replace(
    /\{\s*(?:so[tg]|start_of_(?:tab|grid|abc|ly|svg))\b[^]*?\{\s*(?:eo[tg]|end_of_\w+)\s*\}/gi,
    '',
  );
  for (const line of sung.split('\n').map(tidyLine)) {
    const directive = /^\{\s*(?:meta[:\s]\s*)?([\w-]+)[:\s]*(.*?)\s*\}$/.exec(line);
    const [name, value] = [directive?.[1].toLowerCase() ?? '', directive?.[2] ?? ''];
    const heading = labelOf(/^(c|ci|comment\w*)$/.test(name) ? value : line.startsWith('[') ? '' : line);
    const words = tidyLine(line.replace(/\[[^\]]*\]/g, ''));
    if (SECTIONS.has(name) || heading) {
      if (open && !open.lines.length) blocks.pop();
      blocks.push((open = { label: heading ?? labelOf(value) ?? SECTIONS.get(name) ?? '', lines: [] }));
      isInSection ||= !heading;
    } else if (name === 'chorus' || /^(eo.|end_of_\w+)$/.test(name)) {
      if (name === 'chorus') blocks.push({ label: 'c', lines: [] });
      [open, isInSection] = [undefined, false];
    } else if (directive) facts.set(name, [...(facts.get(name) ?? []), value]);
    else if (!line && !isInSection) open = undefined;
    else if (words && !line.startsWith('#')) {
      if (!open) blocks.push((open = { label: '', lines: [] }));
      open.lines.push(words);
    }
  }
  const fact = (...names: string[]): string[] => names.map((name) => facts.get(name)).find(Boolean) ?? [];
  return makeHymn({
    title: fact('title', 't').at(0) ?? '',
    authors: fact('lyricist', 'artist', 'subtitle', 'st'),
    composers: fact('composer'),
    themes: fact('tag', 'topic'),
    copyright: fact('copyright').join(' '),
    ...settleBlocks(blocks),
  });
}

export const readChordPro = (text: string): Hymn[] =>
  text
    .split(/\{\s*(?:new_song|ns)\s*\}/i)
    .filter((song) => song.trim())
    .map(readSong);
