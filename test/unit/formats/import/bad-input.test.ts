import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BIBLES,
  booksOf,
  DOCUMENTS,
  ICTUS,
  read,
  readText,
  SWORD_ENTRIES,
  swordFiles,
  zip,
} from '../../../support/import.ts';

/** A zip whose one entry claims a size. */
function claiming(size) {
  const bytes = Buffer.from(zip({ a: 'a' }, 0));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['an empty file', '', /holds no text/],
  ['a PDF', '%PDF-1.7', /PDF/],
  ['cut XML', BIBLES.zefania.slice(0, -30), /cut short at line 1/],
  ['a cut zip', zip({ a: BIBLES.usfm }).subarray(0, -30), /cut short/],
  ['cut RTF', DOCUMENTS.rtf.slice(0, -1), /ends too soon/],
  ['USFM cut in a note', BIBLES.usfm.slice(0, 62), /ends too soon/],
  ['CSV cut in a cell', 'Gen,1,1,"a"\nGen,1,2,"b', /row 2/],
  [
    'a cut module',
    zip({ ...swordFiles('RawText', ['long verse']), 'modules/test/nt': 'long' }),
    /cut short: nt/,
  ],
  ['deep XML', `<osis>${'<a>'.repeat(300)}`, /200 levels/],
  ['an entity', '<!DOCTYPE osis [<!ENTITY x "y">]><osis>&x;</osis>', /undefined entity/],
  ['a huge chapter', '\\id GEN\n\\c 4000000000\n\\v 1 a', /4000000000/],
  ['a huge archive', claiming(2 ** 31), /1 GB/],
  ['a huge entry', claiming(2 ** 28), /200 MB/],
])('%s is refused with its cause', async (_, content, cause) => {
  await expect(readText(content)).rejects.toThrow(cause);
});

const SEEDS = {
  ...BIBLES,
  ...DOCUMENTS,
  ictus: ICTUS,
  csv: 'Book,Chapter,Verse,Text\nGen,1,1,"a, b"\nGen,1,2,c\n',
  lines: 'Gen 1:1 a\nGen 1:2-3 b\n',
  words: 'אור;light\nמים;water\n',
  zText: swordFiles('zText', SWORD_ENTRIES.OSIS, 'SourceType=OSIS'),
  thml: swordFiles('RawCom', SWORD_ENTRIES.ThML, 'SourceType=ThML'),
  gbf: swordFiles('RawText4', SWORD_ENTRIES.GBF, 'SourceType=GBF'),
  zLD: swordFiles(
    'zLD',
    [
      ['A', '<def>a</def>'],
      ['B', '@LINK A'],
    ],
    'SourceType=TEI',
  ),
};

const mutation = fc.record({
  file: fc.nat(),
  at: fc.nat(),
  length: fc.nat(12),
  kind: fc.constantFrom('cut', 'drop', 'repeat', 'set'),
  byte: fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('<>\\{}"|*9-\n'))),
});

function mutate(content, { at, length, kind, byte }) {
  const bytes = Buffer.from(content);
  const from = at % (bytes.length || 1);
  const middle =
    { repeat: Array(40).fill(bytes.subarray(from, from + length)), set: [Buffer.of(byte)] }[kind] ?? [];
  return Buffer.concat([
    bytes.subarray(0, from),
    ...middle,
    bytes.subarray(kind === 'cut' ? bytes.length : from + (kind === 'set' ? 1 : length)),
  ]);
}

test.each(Object.keys(SEEDS))('mutated %s ends in a sound result or a named problem', async (format) => {
  const seed = SEEDS[format];
  const property = fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 3 }), async (mutations) => {
    const files = typeof seed === 'string' ? { seed } : { ...seed };
    const names = Object.keys(files);
    for (const change of mutations)
      files[names[change.file % names.length]] = mutate(files[names[change.file % names.length]], change);
    for (const { failure, parcels } of await read(files.seed ?? zip(files, 0))) {
      expect(failure?.key === 'unexpected' ? failure.english : '').toBe('');
      for (const book of parcels[0]?.info.books ? await booksOf(parcels[0]) : []) {
        for (let unit = 0; unit < book.unitCount; unit++)
          expect(
            book.marks(unit).filter(({ from, to }) => !(from <= to && to <= book.text(unit).length)),
          ).toEqual([]);
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});
