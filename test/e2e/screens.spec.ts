import { accessFaults } from '../support/access.ts';
import { expect, open, test } from '../support/app.ts';
import { declared } from '../support/declared.ts';
import { leftoverCheck, speak } from '../support/languages.ts';
import { focusFaults, layoutFaults, menuFaults, settled, SIZES, typingFaults } from '../support/layout.ts';
import { FURNISHED_WORDS, furnish, show, VIEWS } from '../support/screens.ts';

test.use({ hasTouch: true, reducedMotion: 'reduce' });

const setRoot = (page, name, value) =>
  page.evaluate(([name, value]) => document.documentElement.setAttribute(name, value), [name, value]);

test('the list of views has every screen', () => {
  const listed = new Set(VIEWS.map(({ address }) => /^#\/([\w-]+)/.exec(address)[1]));
  expect([...listed].sort()).toEqual(declared('name').sort());
});

// German has the longest labels.
const LANGUAGE = process.env.SWEEP ?? 'de';

test(`every view holds in ${LANGUAGE} at every size, mirrored, under a keyboard and in every theme`, async ({
  page,
}) => {
  test.setTimeout(360_000);
  const made = await furnish(page);
  await speak(page, LANGUAGE);
  const leftovers = await leftoverCheck(LANGUAGE, FURNISHED_WORDS);
  const direction = await page.locator('html').getAttribute('dir');
  const faults = [];
  for (const [index, view] of VIEWS.entries()) {
    const note = (how, found) => faults.push(...found.map((fault) => `${view.name}, ${how}: ${fault}`));
    await test.step(view.name, async () => {
      await show(page, view, made);
      note('in English', await leftovers(page));
      // There and back again, so that a view opens at the size at which the last one ended.
      for (const size of index % 2 ? SIZES.toReversed() : SIZES) {
        const how = `${size.width}×${size.height}`;
        await page.setViewportSize(size);
        await settled(page);
        note(how, await layoutFaults(page));
        if (size.width === 390 || size.height === 390) note(how, await typingFaults(page));
        if (size.height === 390) note(`${how}, menu`, await menuFaults(page));
        if (size.width === 390 || size.width === 1180) {
          await setRoot(page, 'dir', 'rtl');
          note(`${how}, mirrored`, await layoutFaults(page));
          await setRoot(page, 'dir', direction);
        }
        if (size.width === 820) {
          note('light', await accessFaults(page));
          for (const theme of ['sepia', 'dark']) {
            await setRoot(page, 'data-theme', theme);
            note(theme, await accessFaults(page, ['color-contrast', 'link-in-text-block']));
          }
          await setRoot(page, 'data-theme', 'light');
        }
      }
      note('keyboard', await focusFaults(page));
    });
  }
  expect(faults).toEqual([]);
});

test('the measures find what they look for', async ({ page }) => {
  await page.setViewportSize(SIZES[0]);
  await open(page, '#/settings');
  await page.locator('.page .stack').first().waitFor();
  await page.evaluate(() => {
    const add = (tag, textContent, cssText, parent = document.querySelector('.page > *')) =>
      Object.assign(parent.appendChild(document.createElement(tag)), { textContent, style: cssText });
    add('button', 'tiny', 'height: 20px; outline: 0');
    add('p', 'wide', 'width: 900px');
    add('p', 'lost', 'margin-inline-start: -50px');
    add('input', '', 'position: fixed; bottom: 0');
  });
  const checks = [layoutFaults, focusFaults, accessFaults, typingFaults];
  checks.push(await leftoverCheck('de', []));
  let found = '';
  for (const check of checks) found += await check(page);
  for (const fault of ['small target', 'scrolls sideways', 'no visible focus', 'label:', 'keyboard hides'])
    expect(found).toContain(fault);
  expect(found).toContain('Texts and credits');
  expect(found).toContain('cut off: p. “lost”');
});
