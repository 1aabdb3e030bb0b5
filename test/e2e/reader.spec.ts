import { expect, open, test } from '../support/app.ts';

const cell = (page, kjv, text) => page.locator(`[data-kjv="${kjv}"] [data-text="${text}"]`);

test('opens on Genesis in English and Hebrew, side by side', async ({ page }) => {
  await open(page);
  await expect(cell(page, 'Gen.1.1', 'kjv')).toContainText('In the beginning');
  await expect(cell(page, 'Gen.1.1', 'wlc')).toHaveAttribute('dir', 'rtl');
  const [english, hebrew] = await Promise.all(
    ['kjv', 'wlc'].map((text) => cell(page, 'Gen.1.3', text).boundingBox()),
  );
  expect(Math.abs(english.y - hebrew.y)).toBeLessThan(12);
  expect(hebrew.x).toBeGreaterThan(english.x + english.width);
});

test('labels a verse that one text omits', async ({ page }) => {
  await open(page, '#/read/Acts.8.37?texts=kjv,sblgnt');
  await expect(cell(page, 'Acts.8.37', 'sblgnt')).toHaveText('Not in SBLGNT');
});

test('goes to a chapter by touch, and remembers the place', async ({ page }) => {
  await open(page);
  await page.getByRole('button', { name: 'Genesis 1' }).click();
  await page.getByRole('button', { name: 'Malachi' }).click();
  await page.getByRole('button', { name: '4', exact: true }).click();
  await expect(cell(page, 'Mal.4.1', 'wlc')).toContainText('3:19');
  await page.getByRole('button', { name: 'Next chapter' }).first().click();
  await expect(cell(page, 'Matt.1.1', 'sblgnt')).toContainText('Βίβλος');
  await page.goto('about:blank');
  await open(page);
  await expect(page.getByRole('heading', { name: 'Matthew 1' })).toBeVisible();
});
