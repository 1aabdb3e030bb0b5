import { expect, open, test } from '../support/app.ts';
import { append, bodyOf, openNew, saved } from '../support/note-pages.ts';
import { STOPS, visit, work, WORKED } from '../support/tour.ts';

// Under any name but a loopback one, the browser holds back locks, service workers and encryption.
test.use({
  launchOptions: ({ launchOptions }, use) =>
    use({
      ...launchOptions,
      args: [...launchOptions.args, '--host-resolver-rules=MAP lectern.test 127.0.0.1'],
    }),
  baseURL: ({ site }, use) => use(site.url.replace(/localhost|127\.0\.0\.1/, 'lectern.test')),
  savesOffline: true,
});

test('works over plain HTTP, as from another computer in the house', async ({ page }) => {
  await open(page, '#/settings');
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  for (const stop of STOPS) expect(await page.evaluate(visit, stop), stop.name).toBe('shown');
  expect(await page.evaluate(work)).toEqual(WORKED);
  const id = await openNew(page, 'Sermon', 'Begun');
  await append(page, ' and typed');
  await saved(page);
  await page.reload();
  expect(await bodyOf(page, id)).toBe('Begun and typed');
});
