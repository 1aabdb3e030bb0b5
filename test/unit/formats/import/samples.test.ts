import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { convertVerse } from '#core/references/schemes.ts';
import { booksOf, read, readText } from '../../../support/import.ts';

const SAMPLES = new URL('../../../../../shared/samples/', import.meta.url);
const SWORD = '/usr/share/sword';
const sample = (path) => readFileSync(new URL(path, SAMPLES));

describe.skipIf(!existsSync(SAMPLES))('the samples (skipped where ../shared is absent)', () => {
  test.each([
    ['luther1912.zefania.zip', 66, 31_171, 'de', ['Mal', 3, 19], [4, 1]],
    ['segond.zefania.zip', 66, 31_102, 'fr', ['Mal', 4, 1], [4, 1]],
    ['clementine.zefania.zip', 73, 35_811, 'la', ['Ps', 22, 1], [23, 1]],
    ['oeb.osis.xml', 42, 11_722, 'en', ['Ps', 22, 1], [22, 1]],
    ['cherokee.usfx.xml', 27, 7_957, 'chr', ['John', 1, 1], [1, 1]],
  ])('%s', async (name, books, verses, language, [book, chapter, verse], kjv) => {
    const [
      {
        parcels: [{ info, count }],
      },
    ] = await read(sample(`bibles/${name}`));
    expect([info.books.length, count, info.language]).toEqual([books, verses, language]);
    expect(convertVerse({ book, chapter, verse }, info.versification, 'kjv')).toEqual([
      { book, chapter: kjv[0], verse: kjv[1] },
    ]);
  });

  test('Tischendorf is two Bibles, one of them tagged', async () => {
    const parcels = (await read(sample('bibles/tischendorf.zefania.zip'))).flatMap(
      (reading) => reading.parcels,
    );
    const tagged = parcels.find(({ info }) => info.hasStrongs);
    const words = (await booksOf(tagged)).flatMap(({ data: { morphs } }) =>
      [...morphs.ids].filter((id) => morphs.strings[id]),
    );
    expect([parcels.length, tagged.count, words.length]).toEqual([2, 7_959, 137_525]);
  });

  test('Exodus is the same in USFM and USX', async () => {
    const [usfm, usx] = await Promise.all(
      ['usfm', 'usx'].map((format) => readText(sample(`bibles/web-exodus.${format}`))),
    );
    expect(usfm.count).toBe(1_213);
    expect(usfm.units).toEqual(usx.units);
  });

  test.each([
    ['footnotes.docx', 2],
    ['endnotes.docx', 2],
    ['footnote.odt', 1],
  ])('%s keeps its notes', async (name, notes) => {
    const { units } = await readText(sample(`documents/${name}`));
    expect(units.map(({ marks }) => marks.filter((mark) => /^note:\w/.test(mark)).length)).toEqual([notes]);
  });
});

const MODULES = {
  engKJV2006eb: 'texts/ztext/engKJV2006eb',
  spaRV1909eb: 'texts/ztext/spaRV1909eb',
  mhcc: 'comments/zcom/mhcc',
  nave: 'lexdict/zld/nave',
};
const isInstalled = [
  ...Object.values(MODULES).map((path) => `${SWORD}/modules/${path}`),
  '/usr/bin/diatheke',
  '/usr/bin/zip',
].every(existsSync);

describe.skipIf(!isInstalled)('Debian’s SWORD modules (skipped where they or diatheke are absent)', () => {
  const run = (command, ...args) => execFileSync(command, args, { cwd: SWORD, maxBuffer: 1e8 });
  const module = (name) =>
    readText(run('zip', '-qr0', '-', `mods.d/${name}.conf`, `modules/${MODULES[name]}`));
  const bare = (text) => text.replace(/\s/g, '');

  test.each(['engKJV2006eb', 'spaRV1909eb'])('every verse of %s is as diatheke prints it', async (name) => {
    const { units } = await module(name);
    const printed = run('diatheke', '-b', name, '-f', 'plain', '-k', 'Gen 1:1-Rev 22:21').toString();
    // After a verse, diatheke prints the title that stands over the next.
    const titles = new Set(
      units.flatMap(({ marks }) =>
        marks.filter((mark) => /^(title|heading):/.test(mark)).map((mark) => bare(mark.replace(/^\w+:/, ''))),
      ),
    );
    // It also lets a word's second Strong's number through, as <H2416>.
    const verses = printed
      .replace(/<[HG]\d+>/g, '')
      .replace(`(${name})`, '')
      .split(/^ *(?:I+ )?[A-Z][A-Za-z ]+ (\d+:\d+): ?/m)
      .slice(1);
    const expected = verses
      .map(
        (text, index) =>
          index % 2 &&
          `${verses[index - 1]} ${bare(
            text
              .split('\n')
              .filter((line) => !titles.has(bare(line)))
              .join(''),
          )}`,
      )
      .filter((line) => line && !line.endsWith(' '));
    const actual = units.map(({ ref, text }) => `${ref.split('.').slice(1).join(':')} ${bare(text)}`);
    expect(actual.length).toBeGreaterThan(31_000);
    expect(actual.length).toBe(expected.length);
    expect(
      actual
        .flatMap((line, index) => (line === expected[index] ? [] : [[line, expected[index]]]))
        .slice(0, 5),
    ).toEqual([]);
  });

  test('the commentary and the dictionary', async () => {
    const { books } = await module('mhcc');
    const john = books.find(({ id }) => id === 'John');
    expect(john.label(john.unitsOfVerse(3, 16).from)).toMatch(/^\d+-\d+$/);
    const { count, sample } = await module('nave');
    expect([count, sample[0]]).toEqual([5_320, expect.stringMatching(/^AARON: .*Lineage of Ex 6:16-20/)]);
  });
});
