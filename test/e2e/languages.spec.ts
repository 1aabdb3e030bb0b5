import { readFileSync } from 'node:fs';
import { call, DIST, expect, open, test } from '../support/app.ts';
import { layoutFaults, settled, SIZES } from '../support/layout.ts';
import { englishMessages } from '../support/messages.ts';
import { furnish, show, VIEWS } from '../support/screens.ts';

const translationOf = async (tag) => (await import(`../../src/app/languages/${tag}/index.ts`)).default;

async function speak(page, tag) {
  await open(page, '#/settings');
  await page.locator('main select').selectOption(tag);
  await expect(page.locator('html')).toHaveAttribute('lang', new RegExp(`^${tag}`));
}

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

/** All that the page says in its own voice: not what carries a language of its own. */
const wordsOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('body *:not(noscript, body [lang], body [lang] *)')].flatMap((element) => [
      ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name)),
      ...[...element.childNodes].map((node) => node.nodeType === 3 && node.data.trim()),
    ]),
  );

const texts = (areas) => Object.values(areas).flatMap(Object.values);

for (const tag of (process.env.SWEEP ?? 'de').split(',')) {
  test(`every view is all in ${tag} after a switch, and fits a phone`, async ({ page }) => {
    test.setTimeout(240_000);
    const translated = new Set(texts(await translationOf(tag)));
    const english = new Set(texts(englishMessages()).filter((text) => !translated.has(text)));
    const made = await furnish(page);
    expect((await wordsOf(page)).filter((words) => english.has(words)).length).toBeGreaterThan(10);

    await speak(page, tag);
    const faults = [];
    for (const view of VIEWS) {
      await page.setViewportSize(SIZES[3]);
      await show(page, view, made);
      await page.setViewportSize(SIZES[0]);
      await settled(page);
      const leftovers = new Set((await wordsOf(page)).filter((words) => english.has(words)));
      faults.push(...[...leftovers, ...(await layoutFaults(page))].map((fault) => `${view.name}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });
}
