// Three users, each from the first screen to the end of a task, with the server gone after the first load.
import { button, expect, readyOffline, startServer, test as base } from '../support/app.ts';
import { LINGERING_ABC, STANZAS } from '../support/hymns.ts';
import { append, choose, editor, file, saved } from '../support/note-pages.ts';

const test = base.extend({
  // One browser for all, as storing every text takes longer than a journey.
  device: [
    async ({ browser }, use) => {
      const site = await startServer();
      const permissions = ['clipboard-read', 'clipboard-write'];
      const context = await browser.newContext({ baseURL: site.url, permissions });
      const first = await context.newPage();
      await first.goto('./');
      await button(first, 'Not now').click();
      await readyOffline(first);
      await site.stop();
      await context.setOffline(true);
      await first.close();
      await use(context);
      await context.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  page: async ({ device }, use) => {
    const page = await device.newPage();
    const errors = [];
    page.on('pageerror', ({ stack }) => errors.push(stack));
    await page.goto('./#/read');
    await use(page);
    for (const open of device.pages()) await open.close();
    expect(errors).toEqual([]);
  },
});
test.describe.configure({ mode: 'default' });

const link = (page, name) => page.getByRole('link', { name, exact: true });

test('the first search of a text, and the first play of a hymn, work offline', async ({ page }) => {
  await page.goto('./#/search?q=משפט');
  await expect(page.getByText('135 hits in 132 verses')).toBeVisible();
  await page.goto('./#/hymns/psalm-117');
  await button(page, 'Play').click();
  // The clock moves only as the worklet renders.
  await expect(page.getByRole('timer')).toHaveText(/^0:(0[1-9]|[1-5])/);
});

test('a student finds a verse, studies a word, searches for its lemma, charts it and writes a note', async ({
  page,
}) => {
  await page.getByRole('combobox', { name: /Reference/ }).fill('Ps 23:1');
  await page.keyboard.press('Enter');
  await page.locator('[data-kjv="Ps.23.1"] [data-text="wlc"] [data-w="3"]').click();
  await expect(page.getByRole('complementary')).toContainText('verb, qal, active participle');
  await link(page, 'Find this lemma').click();
  await expect(page.getByText('164 hits in 139 verses')).toBeVisible();
  await button(page, 'By book').click();
  await expect(page.getByRole('grid').getByRole('row', { name: /^Genesis 17/ })).toBeVisible();
  await page.getByRole('button', { name: /^Export the chart/ }).click();
  await button(page, 'Put in a note…').click();
  await button(page, 'Open').click();
  await expect(page.getByLabel('Title', { exact: true })).toHaveValue('H7462 in the WLC, by book');
  await append(page, 'The shepherd of Ps 23:1.');
  await saved(page);

  await page.reload();
  await expect(editor(page)).toContainText('The shepherd of Ps 23:1.');
  await expect
    .poll(() =>
      editor(page)
        .locator('img[alt*=H7462]')
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(100);
  await page.getByRole('combobox', { name: /Reference/ }).fill('Ps 23:1');
  await page.keyboard.press('Enter');
  await button(page, 'Study this verse').click();
  await expect(page.getByRole('complementary').getByRole('link', { name: /H7462 in the WLC/ })).toBeVisible();
});

test('a researcher finds a sequence, opens its matrix, checks it against chance and shares the link', async ({
  page,
  device,
}) => {
  await link(page, 'Letters').click();
  await page.getByLabel('Word', { exact: true }).fill('תורה');
  await page.getByLabel('Range').fill('Gen');
  await page.getByText('Skips and other options').click();
  for (const end of ['Skip from', 'Skip to']) await page.getByLabel(end).fill('50');
  await page.keyboard.press('Enter');
  await page.getByRole('row', { name: /Genesis 1:1–5/ }).click();
  await link(page, 'Open in the matrix').click();
  await page.getByRole('button', { name: /תורה.*skip 50/ }).click();
  await link(page, 'Compare with chance').click();
  const verdict = (tab) => tab.getByText(/With the same letters shuffled 99 times/);
  const seen = await verdict(page).textContent({ timeout: 60_000 });

  await button(page, 'Share a link to this').click();
  await expect(page.getByText('The link is copied')).toBeVisible();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  const colleague = await device.newPage();
  await colleague.goto(shared);
  await expect(verdict(colleague)).toHaveText(seen, { timeout: 60_000 });
});

test('a worship leader imports a hymn, builds a service and projects it with sound', async ({
  page,
  device,
}) => {
  // Listens to whatever reaches the speakers.
  await page.evaluate(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target instanceof AudioDestinationNode)
        connect.call(this, (window.ear = new AnalyserNode(this.context)));
      return connect.call(this, target, ...rest);
    };
  });
  await link(page, 'Worship').click();
  await choose(page, button(page, 'Import hymns'), file('Morning.abc', LINGERING_ABC));
  await button(page, 'Add to the library').click();
  await link(page, 'Open').click();
  await page.getByRole('button', { name: /Add to the (order of )?service/ }).click();
  await link(page, 'Present').click();
  await page.getByLabel('Quick verse').fill('Jn 11:35');
  await button(page, 'Add').click();
  await expect(page.getByRole('list', { name: 'Order of service' }).locator('.title')).toHaveText([
    'Morning',
    'John 11:35',
  ]);

  const [wall] = await Promise.all([device.waitForEvent('page'), button(page, 'Open projector').click()]);
  await button(page, 'Send Morning').click();
  await expect(wall.locator('.text')).toHaveText(STANZAS[0].lines);
  await button(page, 'Play the tune').click();
  await page.waitForFunction(() => {
    const samples = new Float32Array(2048);
    window.ear?.getFloatTimeDomainData(samples);
    return samples.some((sample) => sample > 0.05);
  });
  await expect(wall.locator('.text')).toHaveText(STANZAS[1].lines);
  await button(page, 'Pause').click();
  await button(page, 'Send John 11:35').click();
  await expect(wall.getByText('Jesus wept')).toBeVisible();
});
