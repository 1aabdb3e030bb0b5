import { describe, expect, test } from 'vitest';
import { blockPart } from '#core/text/dictionary.ts';
import { bookAsOsis, bookAsText, osisFrame } from '#formats/export-text.ts';
import { decodeJson } from '#formats/pack.ts';
import { unpackLzss } from '#formats/sword/drivers.ts';
import { BIBLES, read, readText, SWORD_ENTRIES, swordFiles, zip } from '../../../support/import.ts';

const LINES = ['Matt.1.1 "One" word', 'Matt.1.2 two more'];

function expectPassage({ lines, units }) {
  expect(lines).toEqual(LINES);
  expect(units[0].marks).toEqual(expect.arrayContaining(['heading:Head', 'note:note']));
  expect(units[0].tags).toEqual(['word G1 N']);
  expect(units[1].marks).toEqual(['line:', 'italic:more']);
}

test.each(Object.keys(BIBLES))('%s keeps words, headings, notes, poetry and tags', async (format) => {
  expectPassage(await readText(BIBLES[format]));
});

test('joined verses keep their labels, and are found by any of their numbers', async () => {
  const {
    books: [book],
    info,
    warnings,
  } = await readText('\\id GEN\n\\c 1\n\\p\n\\v 1-2 a\n\\v 3 b\n\\v 4-5a c\n\\v 5b d\n\\v 6-7 e');
  expect([0, 1, 2, 3].map((unit) => book.label(unit))).toEqual(['1-2', '3', '4-5a', '5b']);
  expect([1, 2, 3, 5, 8].map((verse) => Object.values(book.unitsOfVerse(1, verse)))).toEqual([
    [0, 1],
    [0, 1],
    [1, 2],
    [2, 4],
    [5, 5],
  ]);
  expect([info.books[0].chapters, warnings]).toEqual([[7], ['endsEarly']]);
});

test('a zip of books is one Bible, in order, without its packing slip', async () => {
  const book = (code) => `\\id ${code}\n\\c 1\n\\v 1 x`;
  const readings = await read(
    zip({
      a: book('MAT'),
      b: book('TOB'),
      c: book('GEN'),
      d: book('FRT'),
      'copr.htm': '<p>c</p>',
      '__MACOSX/a': 'x',
    }),
  );
  expect(readings.map(({ parcels }) => parcels[0].info.books.map(({ id }) => id))).toEqual([
    ['Gen', 'Tob', 'Matt'],
  ]);
});

test('an export reads back the same', async () => {
  const { info, books } = await readText(BIBLES.usfm);
  expectPassage(await readText(osisFrame(info).join(bookAsOsis(info, books[0]))));
  expect((await readText(bookAsText(info, books[0]))).lines).toEqual(LINES);
});

describe('SWORD', () => {
  const module = (...args) => zip(swordFiles(...args));

  test.each([
    ['zText', 'OSIS'],
    ['zText4', 'ThML'],
    ['RawText', 'GBF'],
    ['RawText4', 'OSIS'],
  ])('%s in %s', async (driver, markup) => {
    expectPassage(await readText(module(driver, SWORD_ENTRIES[markup], `SourceType=${markup}`)));
  });

  test.each(['zCom', 'zCom4', 'RawCom', 'RawCom4'])(
    '%s spans the verses that share an entry',
    async (driver) => {
      const { info, books, lines, mentions } = await readText(
        module(driver, ['<p>See Luke 3:23.</p><p>More</p>', null, 'Third'], 'SourceType=ThML'),
      );
      expect([info.kind, ...lines]).toEqual([
        'commentary',
        'Matt.1.1 See Luke 3:23.',
        'Matt.1.1 More',
        'Matt.1.3 Third',
      ]);
      expect(books[0].unitsOfVerse(1, 2)).toEqual({ from: 0, to: 2 });
      expect(mentions.map(({ range }) => range.first)).toEqual([{ book: 'Luke', chapter: 3, verse: 23 }]);
    },
  );

  test.each(['zLD', 'RawLD', 'RawLD4'])('%s in TEI', async (driver) => {
    const entries = [
      ['00026', '<entryFree><orth>love</orth><def>care</def></entryFree>'],
      ['AGAPE', '@LINK 00026'],
    ];
    const { parts } = await readText(module(driver, entries, 'SourceType=TEI'));
    const found = await decodeJson(parts.get(blockPart(0)));
    expect(found.map(({ key, paragraphs }) => `${key} ${paragraphs[0].text}`)).toEqual([
      'G26 love care',
      'AGAPE love care',
    ]);
  });

  test('LZSS repeats from its ring', () => {
    expect(Buffer.from(unpackLzss(Uint8Array.of(3, 97, 98, 0xee, 0xf2))).toString()).toBe('abababa');
  });

  test.each([
    ['CipherKey=', /Test is locked/],
    ['Versification=Martian', /versification Martian/],
  ])('%s is refused by name', async (setting, message) => {
    await expect(readText(module('zText', ['a'], setting))).rejects.toThrow(message);
  });
});

describe('a verse a line', () => {
  const encode = (text, encoding) => {
    const page = [
      ...new TextDecoder(encoding).decode(
        Uint8Array.from({ length: 256 }, (_, byte) => byte),
        { stream: true },
      ),
    ];
    return Uint8Array.from(text, (sign) => page.indexOf(sign));
  };
  const VERSES = {
    'windows-1252': ['Genèse', 'Dieu créa, l’été', 'Éden; là'],
    'windows-1253': ['Genesis', 'Εν αρχή εποίησεν, ο Θεός', 'τον ουρανόν; και την γην'],
    'windows-1255': ['בראשית', 'בראשית ברא, אלהים', 'את השמים; ואת הארץ'],
  };

  test.each(Object.keys(VERSES))('as people save it, in %s and Unicode', async (encoding) => {
    const [book, one, two] = VERSES[encoding];
    const table = (sign) =>
      [
        [book, 1, 1, `"${one}"`],
        [book, 1, 2, `"${two}"`],
      ]
        .map((row) => row.join(sign))
        .join('\n');
    const layouts = [
      table(','),
      table('\t').replaceAll('\n', '\r'),
      `My Bible;;;\r\n;;;\r\nBuch;Kapitel;Vers;Text\r\n${table(';').replace('\n', '\r\n;;;\r\n')}\r\n\r\n`,
      `Title\n\n${book} 1:1 ${one}\n${book} 1,2\t${two}\n`,
    ];
    for (const text of layouts) {
      const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
      for (const bytes of [
        text,
        `\ufeff${text}`,
        utf16,
        utf16.subarray(2),
        Buffer.from(utf16).swap16(),
        encode(text, encoding),
      ])
        expect((await readText(bytes)).lines).toEqual([`Gen.1.1 ${one}`, `Gen.1.2 ${two}`]);
    }
  });

  test('names what it leaves out, and takes corrections', async () => {
    const text = 'Gen 1:1 a\nGen 1:2 b\nstray\nGen 1:2 c\nKutoka 1:1 d';
    expect((await readText(text)).warnings).toEqual(['unreadRows', 'unknownBooks', 'repeatedVerses']);
    expect((await readText(text, { books: { Kutoka: 'Exod', Gen: '' } })).lines).toEqual(['Exod.1.1 d']);
    expect((await readText('Book,Chapter,Verse,Text\nGen,#REF!,1,a\nGen,1,2,b')).warnings).toEqual([
      'unreadRows',
      'endsEarly',
    ]);
    expect((await readText(text, { asDocument: true })).info.kind).toBe('document');
  });

  test('Hebrew words with glosses are a dictionary', async () => {
    for (const list of [
      'Word;Gloss\nאור;light\nמים;water',
      'light\tאור\nwater\tמים',
      'אור = light\nמים - water',
    ]) {
      const { info, sample } = await readText(list);
      expect([info.isWordList, ...sample]).toEqual([true, 'אור: light', 'מים: water']);
    }
  });
});
