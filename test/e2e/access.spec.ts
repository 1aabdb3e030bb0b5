// Ways of working that the sweep of screens.spec.ts cannot measure.
import { button, expect, open, test } from '../support/app.ts';
import { setKeyboard } from '../support/layout.ts';
import { editor, openNew } from '../support/note-pages.ts';

test('a keyboard skips the bars, lands on each new screen, and gets out of the editor', async ({ page }) => {
  await open(page, '#/settings');
  const heading = page.getByRole('heading', { level: 1 });
  await heading.waitFor();
  await page.keyboard.press('Tab');
  await expect(button(page, 'Skip to the content')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading).toBeFocused();
  await page.getByRole('link', { name: 'Library' }).press('Enter');
  await expect(page.getByRole('heading', { name: 'Your library' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').getByRole('link', { name: 'Add texts' })).toBeFocused();

  await openNew(page, 'Trap', '- one');
  await editor(page).press('Tab');
  await expect(editor(page)).not.toBeFocused();
});

test('the matrix and a chart can be read as tables, and less motion is obeyed', async ({ page }) => {
  await page.addInitScript(() => {
    const { scrollIntoView } = Element.prototype;
    Element.prototype.scrollIntoView = function (options) {
      if (options?.behavior) window.behaviour = options.behavior;
      scrollIntoView.call(this, options);
    };
  });
  await open(page, '#/els?text=koren&range=Gen&word=תורה&min=48&max=51');
  await expect(page.getByRole('table').getByRole('rowheader')).toHaveText(['48', '49', '50', '51']);
  for (const [reducedMotion, behaviour] of [
    ['no-preference', 'smooth'],
    ['reduce', 'instant'],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await page.getByRole('grid').press('ArrowDown');
    await expect.poll(() => page.evaluate(() => window.behaviour)).toBe(behaviour);
  }

  await open(page, '#/matrix?text=koren&mark=תורה,5,50');
  await button(page, 'The letters as a table').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Runs from row 1, column 6 to row 4, column 6.');
  await expect(dialog.locator('tbody td:nth-of-type(6) mark')).toHaveText([...'תורה']);
});

test('a mirrored layout turns the arrows and their keys', async ({ page }) => {
  // Whichever language the app loads, its direction comes out as that of Hebrew.
  await page.addInitScript(() =>
    Object.defineProperty(HTMLHtmlElement.prototype, 'dir', { set: () => (document.dir = 'rtl') }),
  );
  await open(page, '#/read/John.3?texts=kjv');
  await page.getByText('Nicodemus').first().waitFor();
  await expect(button(page, 'Next chapter').locator('svg')).toHaveCSS('scale', '-1 1');
  await page.keyboard.press('ArrowLeft');
  await expect(page).toHaveURL(/John\.4/);
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 844, height: 390 } });

  test('a finger alone writes above the keyboard, orders a service and widens a pane', async ({ page }) => {
    await openNew(page, 'Long', 'line\n'.repeat(40));
    await editor(page).press('Control+End');
    await setKeyboard(page, 200);
    await expect(page.getByRole('navigation', { name: 'Tools' })).toBeHidden();
    const bottomOf = (locator) => locator.evaluate((one) => one.getBoundingClientRect().bottom);
    await expect.poll(() => bottomOf(page.locator('.cm-line').last())).toBeLessThanOrEqual(191);
    await button(page, 'Bold').tap();
    await expect(editor(page)).toContainText('****');
    await setKeyboard(page, 0);
    await expect(page.getByRole('navigation', { name: 'Tools' })).toBeVisible();

    await open(page, '#/present');
    const order = page.getByRole('list', { name: 'Order of service' }).locator('.title');
    for (const [index, verse] of ['John 1:1', 'John 2:1'].entries()) {
      await page.getByLabel('Quick verse').fill(verse);
      await button(page, 'Add').tap();
      await expect(order).toHaveCount(index + 1);
    }
    await page.getByRole('button', { name: /^Move John 2/ }).tap();
    await button(page, 'Earlier in the service').tap();
    await expect(order).toHaveText(['John 2:1', 'John 1:1']);

    await open(page, '#/panes?p=%23/saved&p=%23/saved');
    await button(page, 'More for this pane').first().tap();
    await button(page, 'Make it wider').tap();
    await expect(page).toHaveURL(/w60/);
  });
});

test('a notice with Undo waits longer, and stays under the pointer or the focus', async ({ otherDevice }) => {
  const page = await otherDevice({ hasClock: true });
  const undo = button(page, 'Undo');
  const wait = (seconds) => page.clock.fastForward(seconds * 1000);
  await open(page, '#/present');
  await page.getByLabel('Quick verse').fill('Jn 11:35');
  await button(page, 'Add').click();
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole('button', { name: /^Remove John/ }).click();
  await expect(undo).toBeVisible();
  await wait(10);
  await undo.hover();
  await wait(60);
  await undo.focus();
  await page.mouse.move(0, 0);
  await wait(60);
  await undo.blur();
  await expect(undo).toBeVisible();
  await wait(15);
  await expect(undo).toBeHidden();
});
