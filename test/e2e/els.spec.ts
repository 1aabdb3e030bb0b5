import { call, downloaded, expect, open, test } from '../support/app.ts';

const TORAH_IN_GENESIS = '#/els?text=koren&range=Gen&word=תורה&min=48&max=51';
const found = (page) => page.getByRole('definition').first();
const firstRow = (page) => page.locator('[aria-rowindex="2"]');
const wordField = (page) => page.getByLabel('Word', { exact: true });

test('an address runs its search; sorting and choosing a row survive a reload', async ({ page }) => {
  await open(page, TORAH_IN_GENESIS);
  await expect(found(page)).toHaveText('16');
  await page.getByRole('button', { name: 'Positions' }).click();
  await expect(firstRow(page).getByRole('gridcell')).toHaveText([
    '50',
    'Forwards',
    '5–155',
    'Genesis 1:1–5',
    '0–658',
  ]);
  await firstRow(page).click();
  await page.reload();
  await expect(firstRow(page)).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('application')).toBeVisible();
  await page.getByLabel('Filter').fill('18136');
  await expect(firstRow(page)).toContainText('Backwards');
});

test('a cut list says so, and sorts from all the hits', async ({ page }) => {
  await open(page, '#/els?text=koren&word=תורה');
  await expect(page.getByText('first 100,000 of 965,730')).toBeVisible();
  await page.getByRole('button', { name: 'Positions' }).click();
  await expect(firstRow(page)).toContainText('Genesis 1:1');
  await page.getByRole('grid').press('End');
  await expect(page.locator('[aria-rowindex="100001"]')).toContainText(/Genesis 1\d:\d+/);
  expect(await page.getByRole('grid').getByRole('row').count()).toBeLessThan(60);
});

test('takes Hebrew from Latin keys, the on-screen keyboard and a paste, and keeps recent words', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '#/els');
  await wordField(page).pressSequentially('ahr');
  await page.getByRole('button', { name: 'On-screen keyboard' }).click();
  await page.getByRole('button', { name: 'ן', exact: true }).click();
  await expect(wordField(page)).toHaveValue('אהרן');
  await page.getByLabel('Range').fill('Lev 1:1-13');
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await expect(page.getByRole('definition')).toHaveText(['25', '8.31']);

  await wordField(page).clear();
  await page.evaluate(() => navigator.clipboard.writeText('שָׁלוֹם'));
  await wordField(page).press('Control+v');
  await expect(wordField(page)).toHaveValue('שלום');
  await page.getByRole('group', { name: 'Recent' }).getByRole('button', { name: 'אהרן' }).click();
  await expect(wordField(page)).toHaveValue('אהרן');
});

test('converts a range between references and letter positions', async ({ page }) => {
  await open(page, '#/els?range=Exod');
  await page.getByText('Skips and other options').click();
  await expect(page.getByLabel('From letter')).toHaveAttribute('placeholder', '78064');
  await page.getByLabel('To letter').fill('78070');
  await expect(page.getByLabel('Range')).toHaveAttribute('placeholder', 'Exodus 1:1');
});

test('puts each mistake beside its field', async ({ page }) => {
  await open(page, '#/els?text=koren&word=תxה&range=Gen 3-2&min=9&max=3');
  await expect(wordField(page)).toHaveAccessibleDescription('This text has no “x”.');
  await expect(page.getByLabel('Range')).toHaveAccessibleDescription(/This range is empty/);
  await expect(page.getByLabel('Skip to')).toHaveAccessibleDescription(
    'The first skip (9) is larger than the last (3).',
  );
});

test('options change the letters: skip 1, spaces, finals, one direction, another alphabet', async ({
  page,
}) => {
  await open(page, '#/els?text=kjv&range=John.11&word=Jesus wept&min=1&max=1&spaces=keep&dir=forwards');
  await expect(firstRow(page)).toContainText('John 11:35');
  await open(page, '#/els?text=koren&range=Gen.1.1&word=ימ&min=1&max=1&dir=forwards');
  await expect(found(page)).toHaveText('2');
  await open(page, '#/els?text=koren&range=Gen.1.1&word=ימ&min=1&max=1&dir=forwards&finals=keep');
  await expect(found(page)).toHaveText('0');
});

test('judges a count among shuffles, in plain words', async ({ page }) => {
  await open(page, TORAH_IN_GENESIS);
  await page.getByRole('button', { name: 'Is this count unusual?' }).click();
  await expect(page.getByText('Not unusual.')).toBeVisible();
  await open(page, '#/els?text=koren&range=Gen&word=אלהים&min=1&max=1&seed=1');
  await expect(page.getByText('Unusually many.')).toBeVisible();
});

test('a long job can be cancelled, and the next one runs', async ({ page }) => {
  await open(page, '#/els?text=wlc&word=שקספיר&seed=1');
  await expect(page.getByText('Searching shuffled texts…')).toBeVisible();
  await page
    .getByRole('status')
    .filter({ hasText: 'shuffled' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  expect((await call(page, 'els', { text: 'koren', word: 'שקספיר' })).total).toBe(19);
});

test('gives the same hits where WebAssembly SIMD is missing', async ({ page, context }) => {
  let refused = 0;
  await context.route('**/els*.wasm', (route) => route.fulfill({ body: `not a module ${refused++}` }));
  await open(page, TORAH_IN_GENESIS);
  await expect(found(page)).toHaveText('16');
  expect(refused).toBeGreaterThan(0);
});

test('a list can be exported, printed, saved and reopened', async ({ page }) => {
  await open(page, TORAH_IN_GENESIS);
  const menu = page.getByRole('button', { name: /Save, export or print/ });
  await menu.click();
  const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Export for a spreadsheet' }));
  expect(bytes.toString().split('\r\n')).toHaveLength(18);
  expect(bytes.toString()).toContain('50,Forwards,5–155,Genesis 1:1–5,0–658');

  await page.evaluate(() => (window.print = () => {}));
  await menu.click();
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(page.locator('.print-sheet tbody tr')).toHaveCount(16);

  await menu.click();
  await page.getByRole('button', { name: 'Save this list…' }).click();
  await page.getByLabel('Name').fill('<b>Fifty</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved “<b>Fifty</b>”')).toBeVisible();
  await open(page, '#/saved');
  await page.getByRole('link', { name: '<b>Fifty</b>' }).click();
  await expect(found(page)).toHaveText('16');
});
