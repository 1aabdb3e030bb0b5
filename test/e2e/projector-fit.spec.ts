import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { call, expect, test } from '../support/app.ts';
import { openWall, readSlides } from '../support/projector.ts';

const SAMPLES = new URL('../../../shared/samples/hymns/', import.meta.url);
const READABLE = 5.79;
const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

function expectWhole(slides, text, version = 0) {
  expect(wordsOf(slides.map(({ versions }) => versions[version]).join(' '))).toEqual(wordsOf(text));
  expect(slides.filter(({ overflows, size }) => overflows || size < READABLE)).toEqual([]);
}

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`the hundred longest verses fit ${width}×${height}, and no word is lost`, async ({ context }) => {
    const wall = await openWall(context);
    await wall.setViewportSize({ width, height });
    const longest = await wall.evaluate(async () => {
      const verses = await window.lectern.passage({ text: 'kjv', ref: 'Gen.1.1-Rev.22.21' });
      return verses.sort((a, b) => b.text.length - a.text.length).slice(0, 100);
    });
    const shown = await readSlides(
      wall,
      longest.map(({ ref }) => ({ text: 'kjv', ref })),
    );
    expect(shown).toHaveLength(100);
    shown.forEach((slides, index) => expectWhole(slides, longest[index].text));
    expect(shown[0].map(({ footer }) => footer)).toEqual(['Esther 8:9 · KJV', 'Esther 8:9 · KJV']);

    const [parallel] = await readSlides(wall, [{ text: 'kjv,wlc,web', ref: 'Esth.8.9' }]);
    const [modern] = await call(wall, 'passage', { text: 'web', ref: 'Esth.8.9' });
    expectWhole(parallel, longest[0].text);
    expectWhole(parallel, modern.text, 2);
  });

  test(`every sample hymn fits ${width}×${height}`, async ({ context }) => {
    test.skip(!existsSync(SAMPLES), 'The samples are not part of the project.');
    const wall = await openWall(context);
    await wall.setViewportSize({ width, height });
    const files = ['abc', 'openlyrics', 'other'].flatMap((folder) =>
      readdirSync(new URL(folder, SAMPLES)).map((name) => [
        name,
        readFileSync(new URL(`${folder}/${name}`, SAMPLES), 'base64'),
      ]),
    );
    const hymns = await wall.evaluate(async (files) => {
      const hymns = [];
      for (const [name, bytes] of files)
        for (const { id } of await window.lectern.importFiles([
          new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name),
        ]))
          hymns.push({ id, ...(await window.lectern.hymn(id)) });
      return hymns;
    }, files);
    expect(hymns.length).toBeGreaterThanOrEqual(files.length);
    for (const { id, order, stanzas } of hymns) {
      const [slides] = await readSlides(wall, [{ hymn: id }]);
      expectWhole(
        slides,
        order.flatMap((sung) => stanzas.find(({ label }) => label === sung).lines).join(' '),
      );
    }
  });
}
