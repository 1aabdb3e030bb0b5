import { freeLabel, makeHymn, readOrder, type Hymn, type Stanza } from '#core/hymns/hymn.ts';
import { tidyLine } from '#core/hymns/plain-words.ts';
import type { Problem } from '#core/problem.ts';
import { escapeMarkup } from '../markup.ts';
import { select, textAt, textOf, textsAt, type XmlElement } from '../xml-tree.ts';
import { hymnProblems } from './problems.ts';

/** What OpenLyrics has no element for is kept in comments that begin with these. */
const NOTED = { tune: 'Tune: ', metre: 'Metre: ', scripture: 'Scripture: ' } as const;

function wordsOf(item: XmlElement | string): string {
  if (typeof item === 'string') return item.replace(/\s+/g, ' ');
  if (item.name === 'comment') return '';
  return item.content.map(wordsOf).join('') + (['br', 'line', 'lines'].includes(item.name) ? '\n' : '');
}

export function orderOf(written: string, stanzas: Stanza[], warn: (problem: Problem) => void): string[] {
  const { order, unknown } = readOrder(written, stanzas);
  if (unknown.length) warn(hymnProblems.unknownParts(unknown.join(' ')));
  return order;
}

/** One hymn for each language that the song is in. */
export function readOpenLyrics(song: XmlElement, warn: (problem: Problem) => void): Hymn[] {
  const verses = select(song, 'lyrics/verse');
  const tongueOf = ({ attributes }: XmlElement): string =>
    `${attributes.lang ?? ''} ${attributes.translit ?? ''}`;
  const authors = (isMusic: boolean): string[] =>
    select(song, 'properties/authors/author')
      .filter(({ attributes }) => /music|arrangement/.test(attributes.type ?? '') === isMusic)
      .map((author) => tidyLine(textOf(author)))
      .filter((name) => /\p{L}/u.test(name));
  const noted = (prefix: string): string =>
    textsAt(song, 'properties/comments/comment')
      .find((comment) => comment.startsWith(prefix))
      ?.slice(prefix.length) ?? '';
  const { name: book = '', entry: number = '' } =
    select(song, 'properties/songbooks/songbook').at(0)?.attributes ?? {};
  return [...new Set(verses.length ? verses.map(tongueOf) : [' '])].map((tongue) => {
    const stanzas: Stanza[] = [];
    for (const verse of verses.filter((one) => tongueOf(one) === tongue)) {
      const lines = wordsOf(verse).split('\n').map(tidyLine).filter(Boolean);
      const name = verse.attributes.name?.toLowerCase().replace(/\s/g, '') || 'v1';
      if (lines.length) stanzas.push({ label: freeLabel(name, stanzas), lines });
    }
    const title = select(song, 'properties/titles/title').find((one) => tongueOf(one) === tongue);
    return makeHymn({
      ...{ book, number, stanzas, authors: authors(false), composers: authors(true) },
      ...{ tune: noted(NOTED.tune), metre: noted(NOTED.metre), scripture: noted(NOTED.scripture) },
      title: title ? tidyLine(textOf(title)) : textAt(song, 'properties/titles/title'),
      themes: textsAt(song, 'properties/themes/theme'),
      copyright: textAt(song, 'properties/copyright'),
      language: tongue.split(' ')[0] || (song.attributes['xml:lang'] ?? ''),
      order: orderOf(textAt(song, 'properties/verseOrder'), stanzas, warn),
    });
  });
}

export function writeOpenLyrics(hymn: Hymn): string {
  const leaf = (name: string, text: string, attributes = ''): string =>
    text && `<${name}${attributes}>${escapeMarkup(text)}</${name}>`;
  const group = (name: string, items: string[]): string =>
    items.some(Boolean) ? `<${name}>${items.join('')}</${name}>` : '';
  const entry = hymn.number && ` entry="${escapeMarkup(hymn.number)}"`;
  const properties = [
    group('titles', [leaf('title', hymn.title)]),
    group('authors', [
      ...hymn.authors.map((name) => leaf('author', name, ' type="words"')),
      ...hymn.composers.map((name) => leaf('author', name, ' type="music"')),
    ]),
    leaf('copyright', hymn.copyright),
    leaf('verseOrder', hymn.order.join(' ')),
    group('songbooks', [hymn.book && `<songbook name="${escapeMarkup(hymn.book)}"${entry}/>`]),
    group(
      'themes',
      hymn.themes.map((theme) => leaf('theme', theme)),
    ),
    group(
      'comments',
      (['tune', 'metre', 'scripture'] as const).map((name) =>
        leaf('comment', hymn[name] && NOTED[name] + hymn[name]),
      ),
    ),
  ];
  const verses = hymn.stanzas.map(
    ({ label, lines }) =>
      `<verse name="${escapeMarkup(label)}"><lines>${lines.map(escapeMarkup).join('<br/>')}</lines></verse>`,
  );
  const indented = (items: string[]): string =>
    items
      .filter(Boolean)
      .map((item) => `    ${item}\n`)
      .join('');
  const language = hymn.language && ` xml:lang="${escapeMarkup(hymn.language)}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<song xmlns="http://openlyrics.info/namespace/2009/song" version="0.9" createdIn="Lectern"${language}>
  <properties>\n${indented(properties)}  </properties>
  <lyrics>\n${indented(verses)}  </lyrics>
</song>
`;
}
