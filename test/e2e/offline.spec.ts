import { call, DIST, expect, open, readyOffline, startServer, test } from '../support/app.ts';
import { dirname } from 'node:path';

test.use({ savesOffline: true });
test.describe.configure({ timeout: 180_000 });

test('reads, searches and shows the matrix after the server has stopped', async ({ page }) => {
  // Served from a sub-folder, as on a shared host.
  const site = await startServer(dirname(DIST));
  await page.goto(`${site.url}dist/`);
  await readyOffline(page);
  await site.stop();

  await page.reload();
  await expect(page.getByText('In the beginning')).toBeVisible();
  await page.getByRole('link', { name: 'Letters' }).click();
  await page.getByLabel('Word', { exact: true }).pressSequentially('ywral');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('definition').first()).toHaveText('44,700');
  await page.getByRole('grid').getByRole('row').nth(1).click();
  await page.getByRole('link', { name: 'Open in the matrix' }).click();
  await expect(page.getByRole('button', { name: /ישראל.*skip/ })).toBeVisible();
  expect((await call(page, 'passage', { text: 'sblgnt', ref: 'Rev.22.21' }))[0].text).toContain('χάρις');
  await readyOffline(page);
});

test('a download that is cut off goes on from where it was, and a damaged pack is fetched again', async ({
  page,
  context,
}) => {
  const fetched = [];
  context.on(
    'requestfinished',
    (request) => request.url().endsWith('.pack') && !request.serviceWorker() && fetched.push(request.url()),
  );
  await context.route('**/wlc.Lev.*', (route) => route.abort());
  await open(page);
  await expect(page.getByRole('button', { name: 'Download paused' })).toBeVisible({ timeout: 60_000 });
  await context.unrouteAll();
  await readyOffline(page);
  expect(fetched.length).toBeGreaterThan(300);
  expect(fetched.length).toBe(new Set(fetched).size);

  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const packs = (await done(indexedDB.open('lectern-packs')))
      .transaction('packs', 'readwrite')
      .objectStore('packs');
    for (const name of ['kjv.Gen.', 'web.Jude.']) {
      const pack = await done(packs.get(IDBKeyRange.lowerBound(name)));
      pack.bytes[500] ^= 1;
      await done(packs.put(pack));
    }
  });
  fetched.length = 0;
  await page.reload();
  await expect(page.getByText('In the beginning')).toBeVisible();
  await readyOffline(page);
  expect(fetched.map((url) => /(\w+\.\w+)\.\w+\.pack/.exec(url)[1])).toEqual(['kjv.Gen', 'web.Jude']);
});

test('with no room to store the texts, it says so and still reads', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await open(page);
  await expect(page.getByText('In the beginning')).toBeVisible();
  await expect(page.getByRole('button', { name: 'No room to save' })).toBeVisible();
});
