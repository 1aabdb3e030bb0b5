import { expect, it } from 'vitest';
import { ALL_BOOKS, bookName, PROTESTANT_BOOKS } from '#core/references/books.ts';
import { hebrewNumeral } from '#core/references/hebrew-numerals.ts';
import { rangeToOsis } from '#core/references/osis.ts';
import { bookIdOf, loadRecogniser, parseReferences } from '#core/references/recognise.ts';

it.each([
  ['en', 'Jud 1:19, 3:1', 'Judg.1.19 Judg.3.1'],
  ['en', 'Jude 3', 'Jude.1.3'],
  ['en', 'Jude 1-4', 'Jude.1.1-Jude.1.4'],
  ['en', 'Gen 51', 'Gen.51'],
  ['en', 'john 3 16', 'John.3.16'],
  ['en', 'John 3:16-18, 20; 4:1a; 5', 'John.3.16-John.3.18 John.3.20 John.4.1 John.5'],
  ['en', 'Gen 1, 3; 2 Kings 2:11, 1 John 1', 'Gen.1 Gen.3 2Kgs.2.11 1John.1'],
  ['en', 'Gen 50 - Exod 2', 'Gen.50-Exod.2'],
  ['en', 'Lev.1.1-Lev.1.13', 'Lev.1.1-Lev.1.13'],
  ['en', 'Song of Solomon chapter 2 verse 1', 'Song.2.1'],
  ['en', 'II Cor. 13:11ff', '2Cor.13.11-2Cor.13.14'],
  ['fr', 'Jn 1,1-2,25', 'John.1.1-John.2.25'],
  ['fr', '1R 15,3', '1Kgs.15.3'],
  ['fr', 'Qo 3,1', 'Eccl.3.1'],
  ['fr', 'Ésaïe 53.5, 7', 'Isa.53.5 Isa.53.7'],
  ['de', '1. Mose 1,1', 'Gen.1.1'],
  ['de', 'Röm 8,28.31f; 9,1', 'Rom.8.28 Rom.8.31-Rom.8.32 Rom.9.1'],
  ['es', 'Hechos 2:38', 'Acts.2.38'],
  ['it', 'Gv 3,16', 'John.3.16'],
  ['nl', 'Openbaring 21:1-4', 'Rev.21.1-Rev.21.4'],
  ['he', 'תהלים כג א', 'Ps.23.1'],
  ['he', 'שמואל א ג, י', '1Sam.3.10'],
  ['he', 'תהילים קי״ט:ט״ו-יח', 'Ps.119.15-Ps.119.18'],
  [undefined, 'Offenbarung 1,8', 'Rev.1.8'],
])('reads %s “%s”', async (language, input, osis) => {
  expect((await parseReferences(input, language))?.map(rangeToOsis).join(' ')).toBe(osis);
});

it.each(['', 'faith hope', 'John the Baptist', '12', 'constructor 1'])(
  'does not read “%s”',
  async (input) => {
    expect(await parseReferences(input)).toBeUndefined();
  },
);

it.each([
  [
    'en',
    'See 1 John 4:8, 16 and Rom. 5:8. Is 5 enough? He acts 3 times in Mark 2024.',
    ['1 John 4:8', '16', 'Rom. 5:8'],
  ],
  ['de', 'Wie es heißt (vgl. Joh 3,16; 1. Kor 13). Am 3. Mai.', ['Joh 3,16', '1. Kor 13']],
  ['he', 'ככתוב (בראשית א, ג) ואלה דברים לא טובים', ['בראשית א, ג']],
])('finds references in running %s', async (language, text, written) => {
  const found = (await loadRecogniser(language)).find(text);
  expect(found.map(({ from, to }) => text.slice(from, to))).toEqual(written);
});

it('knows every book by its id and by its English name', async () => {
  expect(await Promise.all(ALL_BOOKS.map((id) => bookIdOf(id)))).toEqual(ALL_BOOKS);
  expect(await Promise.all(PROTESTANT_BOOKS.map((id) => bookIdOf(bookName(id))))).toEqual(PROTESTANT_BOOKS);
  expect(await bookIdOf('Apocalipsis')).toBe('Rev');
});

it('writes Hebrew numerals', () => {
  expect([1, 10, 15, 16, 20, 100, 115, 176].map(hebrewNumeral).join(' ')).toBe('א י טו טז כ ק קטו קעו');
});
