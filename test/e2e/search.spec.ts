import { expectAccessible } from '../support/access.ts';
import { button, call, expect, open, test } from '../support/app.ts';
import { submit } from '../support/note-pages.ts';

const row = (page, number) => page.locator(`[aria-rowindex="${number + 1}"]`);
const menu = (page) => button(page, 'Save, export or print this list').click();

test('results come as one types, mend a mistake, and lead into the reader', async ({ page }) => {
  await open(page, '#/search');
  const field = page.getByLabel('Search for');
  await field.pressSequentially('(chairty');
  await expect(page.getByRole('alert')).toHaveText('The ( at character 1 is never closed.');
  await field.fill('chairty');
  await button(page, 'charity').click();
  await expect(page.getByText('28 hits in 24 verses')).toBeVisible();
  await expect(field).toHaveValue('charity');

  await button(page, 'By book').click();
  await page.getByRole('gridcell', { name: '1 Peter' }).click();
  await row(page, 1).click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('mark')).toHaveText([
    'charity',
    'charity',
  ]);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Read the passage' }).click();
  await expect(page).toHaveURL(/read\/1Pet\.4\.8.*hl=\d+-\d+/);
  await button(page, 'Next hit').click();
  await expect(page).toHaveURL(/read\/1Pet\.5\.14/);
  await expect(page.getByRole('main').locator('mark, .hit')).toHaveText(['charity']);
  await page.keyboard.press('Shift+F3');
  await expect(page).toHaveURL(/read\/1Pet\.4\.8/);
});

test('a saved list keeps its edits, and joins another', async ({ page }) => {
  await open(page, '#/search?text=kjv&q=faith+hope');
  await row(page, 1).click();
  await button(page, 'Remove this row').click();
  await expect(page.getByText('7 of 8 rows')).toBeVisible();
  await menu(page);
  await button(page, 'Save this list…').click();
  await button(page, 'Save').click();
  await expect(page.getByText('It is under Library')).toBeVisible();
  await open(page, '#/saved');
  await page.getByRole('link', { name: /faith hope/ }).click();
  await expect(page.getByText('7 of 8 rows')).toBeVisible();

  await button(page, 'Build a query').click();
  await page.getByLabel('This phrase').fill('faith hope');
  await page.keyboard.press('Enter');
  await expect(page.getByText('1 hit in 1 verse')).toBeVisible();
  await menu(page);
  await button(page, 'Join with a saved list…').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /faith hope/ })
    .click();
  await expect(page.getByText('8 rows', { exact: true })).toBeVisible();
  await menu(page);
  await button(page, 'Remove duplicates').click();
  await expect(page.getByText('7 of 8 rows')).toBeVisible();
});

test('a named range serves the table of the library, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, '#/search?text=kjv&q=faith+hope&range=Rom;+1+Cor+13');
  await button(page, 'Choose a range').click();
  await button(page, 'Named ranges…').click();
  await submit(page, { Name: 'Letters' });
  await page.getByLabel('Range', { exact: true }).fill('');
  await expect(page.getByText('in 8 verses')).toBeVisible();
  await button(page, 'Choose a range').click();
  await button(page, 'Letters').click();
  await expect(page.getByText('in 2 verses')).toBeVisible();
  await button(page, 'Across the library').click();
  await expect(page.getByRole('row', { name: /Leningrad/ })).toContainText('no part of this range');
  await expectAccessible(page);
  await button(page, '1 in the KJV').click();
  await expect(row(page, 1)).toContainText('1 Corinthians 13:13');
});

test('scripts search too; a runaway expression is stopped; the cached index needs no connection', async ({
  page,
  context,
}) => {
  await open(page, '#/settings');
  const logos = await call(page, 'search', { text: 'sblgnt', query: 'λογος', range: 'John.1', limit: 1 });
  expect(logos).toEqual({ total: 2, refs: ['John.1.1'] });
  await expect(call(page, 'search', { text: 'sblgnt', query: '/(.*)*!!/' })).rejects.toThrow(
    'stopped after 5 seconds',
  );
  await context.route('**/packs/**', (route) => route.abort());
  expect((await call(page, 'search', { text: 'sblgnt', query: 'logos' })).total).toBe(65);
  expect(await call(page, 'concordance', { text: 'sblgnt' })).toContainEqual({ word: 'λόγος', count: 68 });
});
