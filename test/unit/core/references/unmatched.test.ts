import { expect, test } from 'vitest';
import { alignChapter } from '#core/references/align.ts';
import { detectScheme } from '#core/references/detect-scheme.ts';
import { parseVerse } from '#core/references/osis.ts';
import { convertVerse, versification } from '#core/references/schemes.ts';
import { Book } from '#core/text/book.ts';
import { buildBook } from '#core/text/build-book.ts';

const column = (scheme, verses) => ({
  scheme: versification(scheme),
  book: new Book(
    buildBook(
      'Exod',
      verses.map((verse) => ({ chapter: 36, verse, text: `${scheme} ${verse}` })),
    ),
  ),
});
const shown = (...columns) =>
  alignChapter(columns, 36).map(({ cells }) =>
    cells
      .map((cell, at) => (cell.pieces ? columns[at].book.text(cell.pieces[0].unit) : cell.kind))
      .join(' | '),
  );

test('unmatched verses are all shown, and none beside a verse of another numbering', () => {
  const [greek, english] = [column('lxx', [7, 8, 9]), column('kjv', [7, 8])];
  expect(shown(english, greek)).toEqual([
    'kjv 7 | lxx 7',
    'kjv 8 | unmatched',
    'unmatched | lxx 8',
    'unmatched | lxx 9',
  ]);
  expect(shown(greek, english)).toEqual([
    'lxx 7 | kjv 7',
    'lxx 8 | unmatched',
    'lxx 9 | unmatched',
    'unmatched | kjv 8',
  ]);
  expect(shown(greek, greek)).toEqual(['lxx 7 | lxx 7', 'lxx 8 | lxx 8', 'lxx 9 | lxx 9']);
});

test.each([
  ['lxx', 'Exod.37.1', 'kjv'],
  ['kjv', 'Exod.39.43', 'lxx'],
  ['lxx', 'Esth.11.1', 'vulgate'],
  ['lxx Prov.24=none', 'Prov.24.30', 'kjv'],
])('%s %s has no counterpart in %s', (from, verse, to) => {
  expect(convertVerse(parseVerse(verse), from, to)).toEqual([]);
});

test('a Septuagint whose Exodus has the Hebrew’s order is matched there', () => {
  const scheme = detectScheme([{ id: 'Exod', chapters: [...Array(35).fill(0), 38, 29, 31, 43] }], 'lxx');
  expect(convertVerse(parseVerse('Exod.37.1'), scheme, 'kjv')).toEqual([parseVerse('Exod.37.1')]);
});
