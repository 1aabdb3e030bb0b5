import { fileURLToPath } from 'node:url';
import { PROTESTANT_BOOKS } from '../../src/core/references/books.ts';
import { escapeMarkup } from '../../src/formats/markup.ts';
import { call, expect, neverSaveOffline, open } from '../support/app.ts';
import { inject, longTasks, median, report, test } from '../support/bench.ts';

const RUNS = 5;

/** The whole King James Version, laid out as published Zefania files are. */
async function zefania(page) {
  let xml = '<?xml version="1.0" encoding="utf-8"?>\n<XMLBIBLE biblename="Bench">\n';
  for (const [index, book] of PROTESTANT_BOOKS.entries()) {
    const verses = (await call(page, 'passage', { text: 'kjv', ref: book })).map(({ ref, text }) => {
      const [, chapter, verse] = ref.split('.');
      const opening =
        verse === '1'
          ? `${chapter === '1' ? '' : '    </CHAPTER>\n'}    <CHAPTER cnumber="${chapter}">\n`
          : '';
      return `${opening}      <VERS vnumber="${verse}">${escapeMarkup(text)}</VERS>\n`;
    });
    xml += `  <BIBLEBOOK bnumber="${index + 1}">\n${verses.join('')}    </CHAPTER>\n  </BIBLEBOOK>\n`;
  }
  return `${xml}</XMLBIBLE>\n`;
}

test('a whole Zefania Bible against a bare XML parse', async ({ page, browser, baseURL }) => {
  await open(page, '#/library');
  const xml = await zefania(page);
  const times = { saxes: [], dom: [], whole: [] };
  const tasks = [];
  // Each run has a new browser profile, and imports from the import screen, as a user's first one does.
  for (let run = 0; run < RUNS; run++) {
    const context = await browser.newContext({ baseURL });
    await neverSaveOffline(context);
    const fresh = await context.newPage();
    await open(fresh, '#/import');
    await expect(fresh.getByRole('button', { name: 'Choose files' })).toBeVisible();
    await inject(fresh, fileURLToPath(new URL('../support/bare-xml.ts', import.meta.url)), 'bare');
    await fresh.evaluate(async (xml) => {
      window.file = new File([xml], 'bench.xml');
      // The browser takes a new File over in the background. Neither side is to pay for that.
      await file.arrayBuffer();
      window.timed = async (work, start = performance.now()) => (await work(), performance.now() - start);
    }, xml);
    tasks.push(
      ...(await longTasks(fresh, async () =>
        times.whole.push(await fresh.evaluate(() => timed(() => lectern.importFiles([file])))),
      )),
    );
    times.saxes.push(await fresh.evaluate(() => timed(() => bare.parse(file))));
    times.dom.push(
      await fresh.evaluate(() =>
        timed(async () => new DOMParser().parseFromString(await file.text(), 'text/xml')),
      ),
    );
    expect(await call(fresh, 'passage', { text: 'bench', ref: 'Rev.22' })).toHaveLength(21);
    await context.close();
  }
  report('import, from the file to the stored library', median(times.whole), 'ms');
  report('bare parse by saxes', median(times.saxes), 'ms');
  report('bare parse by DOMParser', median(times.dom), 'ms');
  report('import over DOMParser', median(times.whole) / median(times.dom), 'times');
  report('import over saxes', median(times.whole) / median(times.saxes), 'times', { atMost: 4 });
  report('tasks over 50 ms on the page', tasks.length, '', { atMost: 0 });
});
