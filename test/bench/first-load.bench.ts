import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, expect, neverSaveOffline } from '../support/app.ts';
import { report, test } from '../support/bench.ts';

const kilobytes = (sizes) => sizes.reduce((sum, size) => sum + size, 0) / 1000;

for (const locale of ['en', 'de', 'he'])
  test(`what a first visit loads before the first verse, in ${locale}`, async ({ browser, baseURL }) => {
    const page = await browser.newPage({ baseURL, locale });
    await neverSaveOffline(page);
    await page.addInitScript(() =>
      new MutationObserver(() => {
        if (document.querySelector('[data-kjv]')) window.shownAt ??= performance.now();
      }).observe(document, { childList: true, subtree: true }),
    );
    const responses = [];
    page.on('response', (response) => responses.push(response));
    await page.goto('./');
    await expect(page.getByText('In the beginning')).toBeVisible();
    await page.evaluate(() => document.fonts.ready);

    // Scripts that were asked for once the verse was there are not its price. Its fonts are.
    const later = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name, startTime }) => name.endsWith('.js') && startTime > window.shownAt)
        .map(({ name }) => name),
    );
    const files = await Promise.all(
      responses
        .filter((response) => !later.includes(response.url()))
        .map(async (response) => ({
          path: new URL(response.url()).pathname,
          bytes: Number(await response.headerValue('content-length')),
        })),
    );
    const scripts = files.filter(({ path }) => path.endsWith('.js'));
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
