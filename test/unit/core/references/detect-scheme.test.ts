import { expect, test } from 'vitest';
import { detectScheme } from '#core/references/detect-scheme.ts';
import { parseVerse, toOsis } from '#core/references/osis.ts';
import { convertVerse, versification } from '#core/references/schemes.ts';
import { canonBooks } from '../../../support/import.ts';

const versesOf = (name) =>
  canonBooks(name).flatMap(({ id, chapters }) =>
    chapters.flatMap((count, index) =>
      Array.from({ length: count }, (_, verse) => ({ book: id, chapter: index + 1, verse: verse + 1 })),
    ),
  );

test.each([
  ['KJV', 'kjv'],
  ['NRSVA', 'nrsv'],
  ['MT', 'hebrew'],
  ['Luther', 'german'],
  ['Segond', 'segond'],
  ['Catholic', 'catholic'],
  ['Vulg', 'vulgate'],
  ['Synodal', 'synodal'],
  ['SynodalProt', 'synodal Prov.13=kjv Prov.18=kjv'],
  ['LXX', expect.stringMatching(/^lxx .*Prov.24=none/)],
])('the verses of %s tell its scheme', (name, scheme) =>
  expect(detectScheme(canonBooks(name))).toEqual(scheme),
);

test.each([
  ['Vulg', 'vulgate', []],
  ['Segond', 'segond', []],
  ['Synodal', 'synodal', ['Song.1.1']],
  ['German', 'german', []],
])('%s reaches every verse of the KJV', (name, scheme, lacks) => {
  const reached = new Set(
    versesOf(name)
      .flatMap((verse) => versification(scheme).toKjv(verse))
      .map(toOsis),
  );
  expect(
    versesOf('KJV')
      .map(toOsis)
      .filter((verse) => !reached.has(verse)),
  ).toEqual(lacks);
});

test.each([
  ['vulgate', 'Ps.50.3', 'Ps.51.1'],
  ['vulgate', 'Ps.9.22', 'Ps.10.1'],
  ['vulgate', 'Dan.13.1', 'Sus.1.1'],
  ['lxx', 'Jer.38.31', 'Jer.31.31'],
  ['synodal', 'Prov.18.25', 'Prov.18.24'],
  ['lxx', 'Ps.3.1', 'Ps.3.0'],
  ['german', '1Chr.12.5', '1Chr.12.4'],
  ['german 1Chr.12=kjv', '1Chr.12.5', '1Chr.12.5'],
])('%s %s is the KJV’s %s', (scheme, own, kjv) => {
  expect(convertVerse(parseVerse(own), scheme, 'kjv').map(toOsis)).toEqual([kjv]);
});

test('a chapter that follows another scheme is excepted', () => {
  const books = canonBooks('German');
  books.find(({ id }) => id === '1Chr').chapters[11] = 40;
  expect(detectScheme(books)).toBe('german 1Chr.12=kjv');
});
