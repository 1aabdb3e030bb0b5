import { afterEach, expect, test } from 'vitest';
import { setLanguageSource } from '#core/messages.ts';
import { ALL_BOOKS, bookName, TITLE_LANGUAGES } from '#core/references/books.ts';
import { formatReference, rangeToOsis } from '#core/references/osis.ts';
import { booksBeginning, parseReference } from '#core/references/parse.ts';
import { parseReferences } from '#core/references/recognise.ts';

const speak = (tag) => setLanguageSource(() => ({ tag, areas: {} }));
afterEach(() => speak('en'));

// The title of Psalm 151 is itself a reference.
const BOOKS = ALL_BOOKS.filter((id) => id !== 'AddPs');

test.each(TITLE_LANGUAGES)(
  'a reference written in %s is read back, by an English interface too',
  async (tag) => {
    expect(new Set(ALL_BOOKS.map((id) => bookName(id, tag))).size).toBe(ALL_BOOKS.length);
    for (const book of BOOKS) {
      speak(tag);
      const written = formatReference({
        first: { book, chapter: 1, verse: 2 },
        last: { book, chapter: 1, verse: 4 },
      });
      speak('en');
      const osis = `${book}.1.2-${book}.1.4`;
      expect.soft(rangeToOsis(parseReference(written)), written).toBe(osis);
      expect.soft((await parseReferences(written, tag))?.map(rangeToOsis), written).toEqual([osis]);
    }
  },
);

test('titles follow the language, whatever its region', () => {
  speak('de-CH');
  expect(['Gen', 'Rev', 'EpLao', 'unknown'].map((id) => bookName(id))).toEqual([
    '1. Mose',
    'Offenbarung',
    'Laodizener',
    'unknown',
  ]);
});

test('a beginning is completed without its accents', () => {
  expect(booksBeginning('eze', ['fr'])).toEqual(['Ezek']);
  expect(booksBeginning('1 kon', ['de', 'en'])).toEqual(['1Kgs']);
  expect(booksBeginning('ירמ', ['he'])).toEqual(['Jer']);
});
