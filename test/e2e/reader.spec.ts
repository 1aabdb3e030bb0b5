import { expectAccessible } from '../support/access.ts';
import { button, call, downloaded, expect, open, test, writesEnded } from '../support/app.ts';

const cell = (page, kjv, text) => page.locator(`[data-kjv="${kjv}"] [data-text="${text}"]`);
const place = (page) => page.getByRole('heading', { level: 1 });

async function type(page, input) {
  await page.getByRole('combobox', { name: /Reference, word/ }).fill(input);
  await page.keyboard.press('Enter');
}

test('opens on Genesis in English and Hebrew, and studies a word', async ({ page }) => {
  await open(page);
  await expect(cell(page, 'Gen.1.1', 'kjv')).toContainText('In the beginning');
  await expect(cell(page, 'Gen.1.1', 'wlc')).toHaveAttribute('dir', 'rtl');
  await page.evaluate(() => document.fonts.ready);
  const [english, hebrew] = await Promise.all(
    ['kjv', 'wlc'].map((text) => cell(page, 'Gen.1.3', text).boundingBox()),
  );
  expect(Math.abs(english.y - hebrew.y)).toBeLessThan(12);
  expect(hebrew.x).toBeGreaterThan(english.x + english.width);

  await cell(page, 'Gen.1.1', 'wlc').locator('[data-w="1"]').click();
  const card = page.getByRole('complementary');
  await expect(card).toContainText('verb, qal, perfect, third person, masculine, singular');
  await expect(card).toContainText(/Value\s*203.*7 × 29/s);
  await expect(card).toContainText(/5\d times in WLC/);
  await expect(card.getByRole('link', { name: 'Find this lemma' })).toHaveAttribute('href', /q=H1254/);
  await expectAccessible(page);
  await page.keyboard.press('i');
  await expect(cell(page, 'Gen.1.1', 'wlc')).toContainText('in · beginning');
  await button(page, 'References').click();
  await card.getByRole('button', { name: /^Show all/ }).click();
  await card.getByRole('link', { name: /^John 1:1/ }).click();
  await expect(cell(page, 'John.1.1', 'sblgnt')).toContainText('logos');
});

test('labels gaps, and marks hits and differences', async ({ page }) => {
  await open(page, '#/read/Acts.8.37?texts=kjv,sblgnt&hl=4-10');
  await expect(cell(page, 'Acts.8.37', 'sblgnt')).toHaveText('Not in SBLGNT');
  await expect(page.locator('mark')).toHaveText('Philip');
  await open(page, '#/read/Gen.13.8?texts=wlc,aleppo');
  await button(page, 'Choose the texts').click();
  await page.getByLabel('Differences between editions').selectOption('letters');
  await expect(page.locator('[data-kjv="Gen.13.8"] .differs')).toHaveCount(2);
});

test('goes to a chapter by touch, scrolls on, and remembers places', async ({ page }) => {
  await open(page);
  await page.getByRole('button', { name: 'Genesis 1' }).click();
  await page.getByRole('button', { name: 'Malachi' }).click();
  await button(page, '4').click();
  await expect(cell(page, 'Mal.4.1', 'wlc')).toContainText('3:19');
  await button(page, 'Bookmarks and history').click();
  await button(page, 'Add bookmark').click();
  await expect(page.getByLabel('Key for Malachi 4:1')).toHaveValue('1');
  await page.keyboard.press('Escape');
  await cell(page, 'Matt.1.1', 'sblgnt').evaluate((element) => element.scrollIntoView());
  await expect(page).toHaveURL(/Matt\.1\.1/);
  await button(page, 'Next chapter').click();
  await expect(place(page)).toHaveText('Matthew 2:1');
  await writesEnded(page);
  await page.reload();
  await open(page, '#/read');
  await expect(place(page)).toHaveText('Matthew 2:1');
  await page.keyboard.press('1');
  await expect(place(page)).toHaveText('Malachi 4:1');
  await type(page, 'תהלים נא ג');
  await expect(place(page)).toHaveText('Psalms 51:1');
  await type(page, 'Jud 1:19, 3:1');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Judges 1:19', 'Judges 3:1']);
});

test('runs Hebrew verses on from right to left', async ({ page }) => {
  await page.setViewportSize({ width: 560, height: 800 });
  await open(page, '#/read/Gen.5?texts=wlc');
  await page.locator('[data-at="Gen.5.2"]').waitFor();
  await page.evaluate(() => document.fonts.ready);
  const last = await page.locator('[data-at="Gen.5.1"] [data-w]').last().boundingBox();
  const word = page.locator('[data-at="Gen.5.2"] [data-w="0"]');
  const first = await word.boundingBox();
  expect(first.y > last.y + 10 || first.x < last.x).toBe(true);
  const written = await word.textContent();
  await word.click();
  await expect(page.getByRole('complementary').locator('.form')).toHaveText(written);
});

test('scripts read references and passages in another numbering', async ({ page }) => {
  await open(page);
  expect(await call(page, 'references', 'Jn 1,1-2,25; Qo 3', { language: 'fr' })).toEqual([
    'John.1.1-John.2.25',
    'Eccl.3.1-Eccl.3.22',
  ]);
  await expect(call(page, 'references', 'Gen 51')).rejects.toThrow('Genesis has 50 chapters.');
  const refs = async (text, ref, numbering) =>
    (await call(page, 'passage', { text, ref, numbering })).map((verse) => verse.ref);
  expect(await refs('wlc', 'Ps.51.1', 'kjv')).toEqual(['Ps.51.3']);
  expect(await refs('kjv', 'Isa.63.19', 'wlc')).toEqual(['Isa.63.19', 'Isa.64.1']);
  expect(await refs('wlc', 'Neh.7.68', 'kjv')).toEqual([]);
});

test('totals a selection, collects it and exports', async ({ page }) => {
  await open(page, '#/read/Gen.1?texts=wlc,kjv');
  await cell(page, 'Gen.1.1', 'wlc').selectText();
  await expect(page.getByRole('definition').first()).toHaveText('2,701');
  await button(page, 'Collect').click();
  await button(page, 'Open the tray').click();
  expect((await downloaded(page, button(page, 'Text'))).bytes.toString()).toContain('Genesis 1:1 (WLC)');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+p');
  await page.getByRole('dialog').getByRole('combobox').selectOption('kjv');
  await page.getByRole('textbox', { name: 'Passages' }).fill('John 11:35; Ruth');
  await page.getByLabel('Cross references as footnotes').check();
  const markdown = (await downloaded(page, button(page, 'Markdown'))).bytes.toString();
  expect(markdown).toMatch(/^## John 11:35 \(KJV\)\n\n\*\*35\*\* Jesus wept\.\[\^1\]\n\n---\n\n## Ruth 1 /);
  expect(markdown).toContain('## Ruth 4 (KJV)');
});

test('linked panes follow each other, and a workspace brings them back', async ({ page }) => {
  const panes = ['#/read/Ps.50?texts=kjv', '#/read/Gen.1?texts=wlc'].map(
    (address) => `p=${encodeURIComponent(address)}`,
  );
  await open(page, `#/panes?${panes.join('&')}`);
  await expect(place(page)).toHaveText(['Psalms 50:1', 'Psalms 50:1']);
  await button(page, 'Next chapter').first().click();
  await expect(place(page)).toHaveText(['Psalms 51:1', 'Psalms 51:3']);
  await page
    .getByRole('button', { name: /^Linked/ })
    .last()
    .click();
  await button(page, 'Next chapter').first().click();
  await expect(place(page)).toHaveText(['Psalms 52:1', 'Psalms 51:3']);
  await expectAccessible(page);
  await button(page, 'More for this pane').first().click();
  await button(page, 'Workspaces').click();
  await page.getByRole('textbox').fill('Psalms');
  await button(page, 'Save').click();
  await page.keyboard.press('Escape');
  await button(page, 'Close this pane').last().click();
  await expect(page).not.toHaveURL(/wlc/);
  await button(page, 'More for this pane').click();
  await button(page, 'Workspaces').click();
  await button(page, 'Psalms').click();
  await expect(place(page)).toHaveText(['Psalms 52:1', 'Psalms 51:3']);
  await page.setViewportSize({ width: 390, height: 800 });
  await button(page, '2. Read').click();
  await expect(place(page)).toHaveText(['Psalms 51:3']);
});

test('opens the Gospel parallels, the lexicon and the timeline', async ({ page }) => {
  await open(page, '#/read/Mark.6.35?texts=kjv');
  await page.getByRole('link', { name: 'Gospel parallels' }).click();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText([
    /Matthew 14/,
    /Mark 6/,
    /Luke 9/,
    /John 6/,
  ]);
  await page.getByRole('link', { name: 'Lexicon' }).click();
  await page.getByRole('searchbox').fill('covenant');
  await page.getByRole('button', { name: /H1285/ }).click();
  await expect(page.getByRole('article')).toContainText('compact');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Timeline' }).click();
  await page.getByRole('button', { name: 'The flood 1656' }).click();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Genesis 7:6' }).click();
  await expect(place(page)).toHaveText('Genesis 7:6');
});

test('reads an imported document, and finds it from the verses that it cites', async ({ page }) => {
  await open(page);
  const source =
    '# Birth\n\nRead John 2:20-3:17 **slowly**.[^1] It ends in שלום.\n\n# Water\n\n- See Gen 1:2\n\n[^1]: Also Rom 6:4.\n';
  const [{ id }] = await page.evaluate(
    (source) => window.lectern.importFiles([new File([source], 'talk.md')]),
    source,
  );
  await open(page, `#/read?texts=${id}`);
  await expect(page.getByRole('link', { name: 'Rom 6:4' })).toBeVisible();
  await button(page, 'More').click();
  await button(page, 'List every reference in this document').click();
  await expect(page.getByRole('dialog')).toContainText('3 references');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+p');
  await page.getByLabel('The whole text').check();
  await page.getByLabel('Cited passages as footnotes').check();
  expect((await downloaded(page, button(page, 'Text'))).bytes.toString()).toMatch(
    /\[\d\] Genesis 1:2: And the earth/,
  );
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'John 2:20-3:17' }).click();
  await cell(page, 'John.2.21', 'kjv').locator('.number').click();
  await page.getByRole('complementary').getByRole('link', { name: /Birth/ }).click();
  await expect(page.getByText('slowly')).toBeVisible();
});

test('a result list in a pane opens its rows in the reader beside it', async ({ page }) => {
  await open(page, `#/panes?add=${encodeURIComponent('#/search?text=kjv&q=Melchizedek')}`);
  await page.getByRole('row', { name: /110:4/ }).dblclick();
  await expect(page.getByRole('region', { name: 'Pane 1' }).locator('mark')).toHaveText('Melchizedek');
  await expect(page.getByRole('row', { name: /110:4/ })).toBeVisible();
});
