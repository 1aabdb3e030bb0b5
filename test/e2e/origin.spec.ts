import { createServer } from 'node:http';
import { once } from 'node:events';
import { button, DIST, expect, test } from '../support/app.ts';
import { assetsOf, startHost } from '../support/deployments.ts';
import { ABC } from '../support/hymns.ts';
import { silentWorkers, STOPS, visit, work, WORKED } from '../support/tour.ts';

test('no request leaves the app’s folder, from the page, a worker or the service worker', async ({
  browser,
}, info) => {
  test.setTimeout(180_000);
  const host = await startHost(info.outputPath('host'));
  const arrived = [];
  const stranger = createServer(({ url }, response) => (arrived.push(url), response.end())).listen(
    0,
    '127.0.0.1',
  );
  await once(stranger, 'listening');
  const elsewhere = `http://127.0.0.1:${stranger.address().port}`;

  // A context of its own, because the usual one fails a test in which the policy refuses anything.
  const context = await browser.newContext();
  const [strays, refused] = [[], []];
  let fromServiceWorker = 0;
  context.on('request', (request) => {
    if (request.serviceWorker()) fromServiceWorker++;
    if (!/^(blob|data):/.test(request.url()) && !request.url().startsWith(host.url))
      strays.push(request.url());
  });
  await context.exposeFunction('tellRefusal', (what) => refused.push(what));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) => window.tellRefusal(blockedURI)),
  );
  const page = await context.newPage();
  await page.goto(`${host.url}#/settings`);
  await page.evaluate(() => navigator.serviceWorker.ready);

  for (const stop of STOPS) expect(await page.evaluate(visit, stop), stop.name).toBe('shown');
  expect(await page.evaluate(work)).toEqual(WORKED);
  const workers = assetsOf(DIST).filter((name) => /\.worker[.-]/.test(name));
  expect(await page.evaluate(silentWorkers, workers)).toEqual([]);
  // The score's library would fetch its sounds from its makers' site, and a note may name a picture anywhere.
  await page.evaluate(async (abc) => {
    const [{ id }] = await window.lectern.importFiles([new File([abc], 'Morning.abc')]);
    location.hash = `#/hymns/${id}`;
  }, ABC);
  await button(page, 'Play from stanza 2').click();
  await button(page, 'Score').click();
  await expect(page.locator('.score .lit').first()).toBeVisible();
  await page.evaluate(async (body) => {
    const id = await window.lectern.notes.create({ title: 'Pictured', body });
    await window.lectern.notes.export(id, 'docx');
    location.hash = `#/notes/${id}`;
  }, `Above\n\n![A picture](${elsewhere}/picture.png)\n\nBelow`);
  await expect(page.locator('.cm-content')).toContainText('Below');
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog').getByRole('heading').nth(1)).toBeVisible();
  expect(fromServiceWorker).toBeGreaterThan(100);
  expect({ strays, refused, arrived }).toEqual({ strays: [], refused: [], arrived: [] });

  // The control: each of the three tries to leave, and each is noticed.
  const leave = (url) => fetch(url, { mode: 'no-cors' }).then(Boolean, () => false);
  const worker = page.workers().find((one) => one.url().includes('search.worker'));
  expect(await page.evaluate(leave, `${elsewhere}/page`)).toBe(false);
  await worker.evaluate(leave, `${elsewhere}/worker`);
  await context.serviceWorkers()[0].evaluate(leave, `${elsewhere}/service-worker`);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: '1' })),
  );
  await expect.poll(() => refused).toEqual([`${elsewhere}/page`, 'inline']);
  await expect
    .poll(() => [...new Set(strays)])
    .toEqual([`${elsewhere}/worker`, `${elsewhere}/service-worker`]);
  expect(arrived).toEqual(['/worker', '/service-worker']);

  await context.close();
  stranger.close();
  await host.stop();
});
