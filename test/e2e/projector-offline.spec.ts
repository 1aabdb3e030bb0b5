import { appendFile, cp } from 'node:fs/promises';
import { button, DIST, expect, readyOffline, startServer, test } from '../support/app.ts';

test.use({ savesOffline: true });

test('the projector works after the server has stopped, and holds back an update', async ({
  page,
  context,
}, info) => {
  test.setTimeout(180_000);
  const folder = info.outputPath('site');
  await cp(DIST, folder, { recursive: true });
  const site = await startServer(folder);
  await page.goto(`${site.url}#/present`);
  await readyOffline(page);
  await appendFile(`${folder}/sw.js`, '\n// A later version.');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(button(page, 'Update')).toBeVisible();
  await site.stop();

  const [wall] = await Promise.all([context.waitForEvent('page'), button(page, 'Open projector').click()]);
  await page.getByLabel('Quick verse').fill('Jn 11:35');
  await button(page, 'Show').click();
  await expect(wall.getByText('Jesus wept')).toBeVisible();
  await wall.reload();
  await expect(wall.getByText('Jesus wept')).toBeVisible();

  await button(page, 'Update').click();
  await expect(page.getByText('The update waits')).toBeVisible();
  await wall.close();
  await expect(page.getByText('No projector is open')).toBeVisible();
  // Files that load just then restart the old service worker, which can leave the new one waiting.
  await button(page, 'Update').evaluate((update) =>
    update.addEventListener('click', async () => {
      for (const end = Date.now() + 1500; Date.now() < end;) await fetch('./packs/catalogue.json');
    }),
  );
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(page.locator('figure.live')).toContainText('Jesus wept');
});
