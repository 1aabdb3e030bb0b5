import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cleanLines, decodeAs, ENCODINGS } from '#formats/encoding.ts';
import { readFiles } from '#formats/import/read-files.ts';
import { decodeInPieces, PIECE_BYTES } from '#formats/text-stream.ts';
import { BIBLES, importers, read, readText, zip } from '../../support/import.ts';

test('pieces of any size join to the text of the whole file', async () => {
  const signs = fc.array(fc.constantFrom('\r', '\n', '\x1a', 'a', 'é', 'א', '𐤀'), { maxLength: 12 });
  const saved = fc.tuple(signs, fc.constantFrom('utf8', 'utf16le', 'latin1'));
  await fc.assert(
    fc.asyncProperty(
      saved,
      fc.constantFrom(...ENCODINGS),
      fc.integer({ min: 1, max: 5 }),
      async ([text, as], encoding, size) => {
        const bytes = Buffer.from(text.join(''), as);
        let joined = '';
        for await (const piece of decodeInPieces(new Blob([bytes]), encoding, size)) joined += piece.text;
        expect(joined).toBe(cleanLines(decodeAs(bytes, encoding)));
      },
    ),
    { seed: 5, numRuns: 2000 },
  );
});

/** Its words come after more than one piece of nothing but ASCII. */
const long = (xml, words = 'déjà à côté') =>
  xml.replace('>', `><!--${'\r\n'.repeat(PIECE_BYTES / 2)}-->`).replace('two', words);

describe.each(['usx', 'usfx', 'milestones', 'zefania'])('a long file as %s', (format) => {
  test('is never loaded whole', async () => {
    const blob = new Blob([long(BIBLES[format])]);
    blob.arrayBuffer = blob.text = () => Promise.reject(new Error('loaded whole'));
    const [{ failure, parcels }] = await readFiles([{ name: 'a', blob }], importers);
    expect([failure, parcels[0].sample[1]]).toEqual([undefined, 'déjà à côté more']);
  });
});

test.each([
  ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'), []],
  ['a guessed code page', (xml) => Buffer.from(xml, 'latin1'), ['guessedEncoding']],
  [
    'a declared one',
    (xml) => Buffer.from(`\n<?xml version="1.0" encoding="ISO-8859-1"?>${xml}\x1a`, 'latin1'),
    [],
  ],
  [
    'a stray byte',
    (xml) => Buffer.from(xml.replace('Head', 'Hé*d')).map((byte) => (byte === 42 ? 0xeb : byte)),
    ['badCharacters'],
  ],
  ['a zip', (xml) => zip({ 'a.xml': xml }), []],
])('a long file reads the same with %s', async (_, save, warned) => {
  const { lines, warnings } = await readText(save(long(BIBLES.zefania)));
  expect([lines[1], warnings]).toEqual(['Matt.1.2 déjà à côté more', warned]);
});

test('a long file in a code page is not taken for UTF-8 by a pair of bytes that could be', async () => {
  const xml = long(BIBLES.zefania).replace('<XMLBIBLE', '<XMLBIBLE biblename="É»"');
  const { title, lines } = await readText(Buffer.from(xml, 'latin1'));
  expect([title, lines[1]]).toEqual(['É»', 'Matt.1.2 déjà à côté more']);
});

test('a long file that is cut short is refused, with the line', async () => {
  const [{ failure }] = await read(long(BIBLES.zefania).slice(0, -30));
  expect([failure.key, failure.args[0]]).toEqual(['badXml', PIECE_BYTES / 2 + 1]);
});
