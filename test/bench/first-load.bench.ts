import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, expect } from '../support/app.ts';
import { report, test } from '../support/bench.ts';

for (const locale of ['en', 'de', 'he'])
  test(`what a first visit loads before the first verse, in ${locale}`, async ({ browser, baseURL }) => {
    const page = await browser.newPage({ baseURL, locale });
    // What follows the first screen waits for this.
    await page.addInitScript(() => (window.requestIdleCallback = () => 0));
    const responses = [];
    page.on('response', (response) => responses.push(response));
    await page.goto('./');
    await expect(page.getByText('In the beginning')).toBeVisible();
    await page.evaluate(() => document.fonts.ready);

    const files = await Promise.all(
      responses.map(async (response) => ({
        path: new URL(response.url()).pathname,
        bytes: Number(await response.headerValue('content-length')),
      })),
    );
    const scripts = files.filter(({ path }) => path.endsWith('.js'));
    const kilobytes = (sizes) => sizes.reduce((sum, size) => sum + size, 0) / 1000;
    const zipped = scripts.map(({ path }) => gzipSync(readFileSync(join(DIST, path))).length);
    report('gzipped JavaScript', kilobytes(zipped), 'KB', { atMost: 150 });
    report('everything, with fonts and texts', kilobytes(files.map(({ bytes }) => bytes)), 'KB', {
      atMost: 600,
    });
    await page.close();
  });

test('the packs', () => {
  const packs = readdirSync(join(DIST, 'packs')).map((name) => statSync(join(DIST, 'packs', name)).size);
  report('all packs', kilobytes(packs) / 1000, 'MB', { atMost: 20 });
});
