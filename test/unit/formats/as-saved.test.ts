import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBibtex } from '#formats/bibtex.ts';
import { readExperimentRows } from '#formats/experiment-rows.ts';
import { readMarks } from '#formats/recordings.ts';
import { slidesOfPptx } from '#formats/slides/pptx.ts';
import { readService } from '#formats/slides/service-file.ts';
import { readStopList } from '#formats/stop-list.ts';
import { readSheetFile } from '#services/writing/tables.ts';
import { ABC } from '../../support/hymns.ts';
import { DOCUMENTS, ICTUS, read, readText, swordFiles, zip } from '../../support/import.ts';
import { pptxOf } from '../../support/projector.ts';

const utf16 = (text) => Buffer.from(`\ufeff${Buffer.from(text)}`, 'utf16le');
/** UTF-8, with one byte of another encoding in place of the asterisk. */
const damaged = (text) => Buffer.from(text.replace('*', '*éèêàâ')).map((byte) => (byte === 42 ? 0xeb : byte));
const sheet = (content) => readSheetFile(new File([content], 'a.csv'));

test('RTF and a module’s settings are known in UTF-16', async () => {
  expect((await readText(utf16(DOCUMENTS.rtf))).lines[0]).toBe('Doc.1.1 See café John 3:16');
  const files = swordFiles('zText', ['one']);
  const module = zip({ ...files, 'mods.d/test.conf': utf16(files['mods.d/test.conf']) });
  expect((await readText(module)).lines).toEqual(['Matt.1.1 one']);
});

test.each([
  [
    'gb18030',
    '起初神创造天地。地是空虚混沌，神的灵运行在水面上。',
    'c6f0b3f5c9f1b4b4d4ecccecb5d8a1a3b5d8cac7bfd5d0e9bbece3e7a3acc9f1b5c4c1e9d4cbd0d0d4dacbaec3e6c9cfa1a3',
  ],
  [
    'big5',
    '起初神創造天地。地是空虛混沌，神的靈運行在水面上。',
    'b05faaecafabb3d0b379a4d1a661a143a661ac4faac5b5eab256a850a141afabaabac646b942a6e6a662a4f4adb1a457a143',
  ],
  [
    'shift_jis',
    'はじめに神は天と地とを創造された。すると光があった。',
    '82cd82b682df82c9905f82cd935682c6926e82c682f0916e91a282b382ea82bd814282b782e982c68cf582aa82a082c182bd8142',
  ],
  [
    'euc-kr',
    '태초에 하나님이 천지를 창조하시니라 빛이 있었고',
    'c5c2c3cabfa120c7cfb3aab4d4c0cc20c3b5c1f6b8a620c3a2c1b6c7cfbdc3b4cfb6f320bafbc0cc20c0d6befab0ed',
  ],
])('%s is told from its bytes', async (encoding, words, hex) => {
  const text = await readText(Buffer.concat([Buffer.from('Jude 1:25 '), Buffer.from(hex, 'hex')]));
  expect([text.encoding, ...text.lines]).toEqual([encoding, `Jude.1.25 ${words}`]);
});

test('Ictus is read in Windows-1252, and with spaces at its line ends', async () => {
  for (const saved of [Buffer.from(ICTUS, 'latin1'), ICTUS.replaceAll('\n', ' \n')])
    expect((await readText(saved)).lines).toEqual(['Doc.1.12 Voir ici Jn 1,1 et la suite @', 'Doc.2.13 mot']);
});

test('the end of an ABC file does not make it another hymn', async () => {
  const readings = await Promise.all([ABC, ABC.trim(), `${ABC}\n \n`].map((abc) => read(abc, {}, 'a.abc')));
  expect(new Set(readings.map(([{ parcels }]) => parcels[0].hymn.id)).size).toBe(1);
});

test.each([
  ['an odt', zip({ ...DOCUMENTS.odt, 'content.xml': damaged('<text:p>a*</text:p>') })],
  ['an EPUB', zip({ ...DOCUMENTS.epub, 'o/t/a.html': damaged('<p>a*</p>') })],
  ['a module', zip(swordFiles('RawText', [damaged('a*')]))],
  ['a hymn book’s list', zip({ '1.abc': ABC, 'list.csv': damaged('Number,Title\n1,a*') })],
])('a stray byte in %s is told', async (_, content) => {
  const [{ warnings }] = await read(content);
  expect(warnings.map(({ english }) => english).join()).toContain('1 character could not be read');
});

test('a stray byte is told or refused outside the import screen too', async () => {
  expect((await sheet(damaged('a,b\nc*,1'))).warnings).toEqual(['1 character could not be read.']);
  expect((await readBibtex(damaged('@book{a,\ntitle={b*}}'))).faults).toEqual(['@book{a,']);
  await expect(readStopList(new File([damaged('a\nb*')], 'a'))).rejects.toThrow('Line 2 has a character');
  const order = damaged('{"format":1,"title":"*","items":[]}');
  expect(() => readService(zip({ 'lectern-service.json': order }))).toThrow('damaged');
});

test('a guessed code page is told outside the import screen too', async () => {
  const doubts = async (encoding) => [
    (await readStopList(new File([Buffer.from('für', encoding)], 'a'))).warnings.map(({ data }) => data.args),
    (await readBibtex(Buffer.from('@book{a,title={für}}', encoding))).guessedEncoding,
  ];
  expect(await doubts('latin1')).toEqual([[['windows-1252']], 'windows-1252']);
  expect(await doubts('utf8')).toEqual([[], undefined]);
});

test('a slide is read in UTF-16, and refused if it is damaged', () => {
  const slide = (words) => `<a:p><a:r><a:t>${words}</a:t></a:r></a:p>`;
  const withSlide = (bytes) => zip({ ...unzipSync(pptxOf([''])), 'ppt/slides/slide1.xml': bytes });
  expect(slidesOfPptx(withSlide(utf16(slide('Café'))), '')[0].rows).toEqual([{ cells: ['Café'] }]);
  expect(() => slidesOfPptx(withSlide(damaged(slide('*'))), '')).toThrow();
});

test('a spreadsheet’s own lines are not words or marks', async () => {
  expect((await readStopList(new File(['sep=;\nthe;of'], 'a'))).words).toEqual(['the', 'of']);
  expect(await readMarks('# Saved 2024-01-02\n1,0.5\n２,7', { book: 'Gen', chapter: 1 }, 31)).toEqual({
    1: 0.5,
    2: 7,
  });
});

test('a tab or a semicolon within a cell does not become the separator', () => {
  for (const sign of '\t;') {
    const rows = readExperimentRows(`Names,Dates\n"אב${sign}גד",יחאב\nהו,כאב`);
    expect(rows.map(({ dates }) => dates)).toEqual([['יחאב'], ['כאב']]);
  }
});

test('a word list tells of a damaged first row', async () => {
  expect((await readText('Word,Gloss\n???,light\nמים,water\nארץ,earth')).warnings).toEqual(['unreadRows']);
});

test('a sheet’s titles and totals are set apart from its rows', async () => {
  expect(await sheet('# Gifts;\n;\nItem;Amount\nTea;2\nTotal cost;3\nSumme:;5\n')).toEqual({
    above: ['\\# Gifts'],
    rows: [
      ['Item', 'Amount'],
      ['Tea', '2'],
      ['Total cost', '3'],
    ],
    below: ['Summe: Amount 5'],
    warnings: [],
  });
  for (const plain of ['Name\nAnn\nBen', 'Total,Day\n1,2', 'Name\nAnn\nBen,late'])
    expect(await sheet(plain)).toMatchObject({ above: [], below: [] });
});
