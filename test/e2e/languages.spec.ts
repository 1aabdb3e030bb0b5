import { readFileSync } from 'node:fs';
import { call, DIST, expect, open, test } from '../support/app.ts';
import { speak, translationOf } from '../support/languages.ts';

test.describe(() => {
  test.use({ locale: 'de-DE' });

  test('follows the browser, loads a language when it is chosen, and switches without a reload', async ({
    page,
  }) => {
    const [german, hebrew] = await Promise.all(['de', 'he'].map(translationOf));
    const scripts = [];
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(new URL(response.url()).pathname),
    );
    const hasLoaded = ({ shell }) =>
      scripts.some((path) => readFileSync(DIST + path, 'utf8').includes(shell.topBox));

    await open(page, '#/els?text=koren&word=ישראל');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(german.els.heading);
    await expect(page.getByRole('definition').first()).toHaveText('44.700');
    await expect(page.getByRole('grid')).toContainText(/\d\. Mose \d+:\d+/);
    await expect(call(page, 'passage', { text: 'kjv', ref: 'Gen.51' })).rejects.toThrow(
      /1\. Mose.*50 Kapitel/,
    );
    await page.getByRole('combobox', { name: german.shell.topBox }).fill('Offenb 3');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toContainText('Offenbarung 3');
    expect([hasLoaded(german), hasLoaded(hebrew)]).toEqual([true, false]);

    await page.evaluate(() => (window.isSamePage = true));
    await speak(page, 'he');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(hebrew.settingsScreen.label);
    const rail = await page.getByRole('navigation', { name: hebrew.shell.mainNavigation }).boundingBox();
    expect(rail.x).toBeGreaterThan(1100);
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);

    await open(page, '#/search?text=kjv&q=light&range=1. Mose 1');
    await page.reload();
    await expect(page.getByRole('grid')).toContainText('בראשית 1:3');
  });
});
