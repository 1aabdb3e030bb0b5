import { expect, it } from 'vitest';
import { formatReference, rangeToOsis } from '#core/references/osis.ts';
import { parseReference } from '#core/references/parse.ts';
import { adjacentChapter, resolveReference } from '#core/references/resolve.ts';
import { textInfo } from '../../../support/packs.ts';

const resolve = (input, text = 'kjv') => rangeToOsis(resolveReference(textInfo(text), parseReference(input)));

it.each([
  ['Gen', 'Gen.1.1-Gen.50.26'],
  ['Lev.1.1-Lev.1.13', 'Lev.1.1-Lev.1.13'],
  ['lev 1:1-13', 'Lev.1.1-Lev.1.13'],
  ['1 John 2–3', '1John.2.1-1John.3.24'],
  ['Jn 3:16-4:2', 'John.3.16-John.4.2'],
  ['gen - deut', 'Gen.1.1-Deut.34.12'],
  ['Jude 3', 'Jude.1.3'],
  ['psalm 23', 'Ps.23.1-Ps.23.6'],
])('reads %s, and reads back what it writes', (input, osis) => {
  expect(resolve(input)).toBe(osis);
  expect(resolve(formatReference(parseReference(input)))).toBe(osis);
});

it.each(['', 'hello world', 'Gen 1-2-3', '12', 'constructor 1'])(
  'does not take “%s” for a reference',
  (input) => {
    expect(parseReference(input)).toBeUndefined();
  },
);

it.each([
  ['Gen 51', 'kjv', 'Genesis has 50 chapters.'],
  ['Gen 1:32', 'kjv', 'Genesis 1 has 31 verses.'],
  ['Mal 4:1', 'wlc', 'Malachi has 3 chapters.'],
  ['John 1', 'koren', 'Koren does not have John. It runs from Genesis to Deuteronomy.'],
  ['Gen 2:5-1:1', 'kjv', 'it ends before it begins'],
])('says what exists in place of %s', (input, text, message) =>
  expect(() => resolve(input, text)).toThrow(message),
);

it('steps from book to book in the text’s own order', () => {
  expect(adjacentChapter(textInfo('wlc'), { book: 'Mal', chapter: 3 }, 1)).toEqual({
    book: 'Ps',
    chapter: 1,
  });
  expect(adjacentChapter(textInfo('kjv'), { book: 'Gen', chapter: 1 }, -1)).toBeUndefined();
});
