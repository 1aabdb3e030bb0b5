import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildBook } from '#core/text/build-book.ts';
import { isIntact } from '#formats/catalogue.ts';
import { csvDialect, csvLine } from '#formats/csv.ts';
import { decodeBook, encodeBook } from '#formats/pack.ts';
import { catalogue, readPack } from '../../support/packs.ts';

it('reads back any book that it writes', async () => {
  const property = fc.asyncProperty(fc.array(fc.string({ unit: 'grapheme' })), async (texts) => {
    const units = texts.map((text, index) => ({
      chapter: 1 + (index >> 1),
      verse: 70_000 + index,
      text,
      marks: [{ kind: 'note', from: 0, to: 0, text }],
      tags: [{ from: 0, to: 3, lemma: 'H1' }],
      dividers: [0],
    }));
    const book = buildBook('X', units);
    expect(await decodeBook(await encodeBook(book))).toEqual(book);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('notices a changed byte and a cut file', async () => {
  const [pack, entry] = [readPack('kjv/Jude'), catalogue.packs['kjv/Jude']];
  expect(isIntact(pack, entry)).toBe(true);
  for (const damaged of [pack.with(900, pack[900] ^ 1), pack.slice(0, -20)]) {
    expect(isIntact(damaged, entry)).toBe(false);
    await expect(decodeBook(damaged)).rejects.toThrow('damaged');
  }
});

it('writes CSV whose text a spreadsheet does not run', () => {
  expect(csvLine(['=1+1', '@x', -2.5, 'a,"b"'])).toBe(`'=1+1,'@x,-2.5,"a,""b"""\r\n`);
  expect(csvLine([1.5, 'a'], csvDialect('de'))).toBe('1,5;a\r\n');
});
