import { expectAccessible } from '../support/access.ts';
import { button, downloaded, expect, open, test } from '../support/app.ts';

const menu = (page) => button(page, 'Save, export or print this list').first().click();
const BODY =
  '[[one]] We’ll sow seed, <b>seeds</b> and seed.\n[[two]] Seed grows; año anzuelo.\n[[two]] The [[end';

test('a pasted text is filtered, edited, saved, reopened and exported', async ({ page }) => {
  await open(page, '#/concordance');
  await button(page, 'Paste a text…').click();
  await page.getByLabel('The text', { exact: true }).fill(BODY);
  await page.getByLabel('Language').selectOption('es');
  await page.getByRole('dialog').getByRole('button', { name: 'List the words' }).click();
  await expect(page.getByRole('alert')).toHaveText([/more than once: two/, /Paragraph 3/]);

  await page.getByText('Filters and sections').click();
  await button(page, 'Stop lists…').click();
  await page
    .getByRole('dialog')
    .locator('[type=file]')
    .setInputFiles({ name: 'small.txt', mimeType: 'text/plain', buffer: Buffer.from("we'll\r\nand\r\n") });
  await expect(page.getByText('9 entries from 14 words')).toBeVisible();
  await page.getByLabel('Jump to a word').fill('se');
  const words = page.getByRole('grid', { name: /^Words of/ });
  await expect(words.locator('[aria-rowindex="2"]')).toContainText('anzuelo');

  await button(page, 'Merge…').click();
  await page.getByLabel('The words to count with it').fill('Seeds');
  await button(page, 'Merge').click();
  const contexts = page.getByRole('grid', { name: /^seed \+ seeds in/ });
  await expect(contexts.locator('mark')).toHaveText(['seed', 'seeds', 'seed', 'Seed']);
  await contexts.locator('mark').first().click();
  await page.keyboard.press('Delete');
  await expect(contexts.locator('mark')).toHaveCount(3);
  await button(page, 'Remove the word').click();
  await expect(contexts).toBeHidden();
  await button(page, 'Undo the last edit').click();
  await button(page, 'Compare by section').click();
  await expectAccessible(page);

  await button(page, 'Save the study…').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await open(page, '#/concordance');
  await page.reload();
  await button(page, 'Studies…').click();
  await button(page, 'Pasted text').click();
  await expect(contexts.locator('mark')).toHaveCount(3);
  await menu(page);
  const html = String((await downloaded(page, button(page, 'Export the report as HTML'))).bytes);
  expect(html).toContain('<h2>seed + seeds <small>(3)</small></h2>');
  expect(html).toContain('&lt;b&gt;');

  await button(page, 'By section').click();
  await page.getByRole('grid', { name: /by section/ }).waitFor();
  await menu(page);
  const csv = String((await downloaded(page, button(page, 'Export for a spreadsheet'))).bytes);
  expect(csv).toBe('\ufeffSection,seed + seeds,Total\r\none,2,2\r\ntwo,1,1\r\ntwo,0,0\r\nTotal,3,3\r\n');
  await button(page, 'Export the chart “Dispersion”').click();
  expect(String((await downloaded(page, button(page, 'Save as a picture (PNG)'))).bytes.subarray(1, 4))).toBe(
    'PNG',
  );
});

test('key words, collocates and repeated phrases of a book', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, '#/concordance?text=kjv&range=Rom&tab=keys&word=holy');
  const first = page.locator('[aria-rowindex="2"]');
  await expect(first).toContainText('law');
  await button(page, 'Collocates').click();
  await expect(first).toContainText('ghost');
  await button(page, 'Repeated phrases').click();
  await expect(first).toContainText(/as it is written/i);
  await expectAccessible(page);
});
