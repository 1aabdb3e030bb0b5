import { expectAccessible } from '../support/access.ts';
import { call, expect, open, test } from '../support/app.ts';

const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`).first();
const row = (page, index = 0) => page.getByRole('grid').locator(`[aria-rowindex="${index + 2}"]`);

test('the calculator follows the typing, and a user’s own system works everywhere', async ({ page }) => {
  await open(page, '#/numbers?q=בראשית');
  await expect(page.locator('output')).toHaveText('913');
  const input = page.getByLabel('Letters, a number or a date');
  await input.fill('');
  await input.pressSequentially('ab7');
  await expect(page.locator('output')).toHaveText('3');
  await expect(page.getByRole('alert')).toContainText('leaves out “7”');
  await input.fill('132944');
  await expect(figure(page, 'Prime factors')).toHaveText('2 × 2 × 2 × 2 × 7 × 1187');
  await input.fill('1948-05-14');
  await expect(page.getByRole('link', { name: 'הבאיר' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Your systems' }).click();
  await page.getByLabel('Start from').selectOption('full');
  await page.getByRole('button', { name: 'New system' }).click();
  await page.getByLabel('Name').fill('With yods');
  await page.getByLabel('ה', { exact: true }).fill('הי');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'With yods' })).toBeVisible();
  await page.reload();
  expect(await call(page, 'gematria', 'יה', { system: 'With yods' })).toBe(35);
  expect(await call(page, 'gematria', 'Ἰησοῦς')).toBe(888);
  await expect(call(page, 'gematria', 'אx')).rejects.toThrow('no value for “x”');
});

test('finds by value, in patterns and by analysis, with chance beside it', async ({ page }) => {
  await open(page, '#/numbers?tool=value');
  await page.getByRole('link', { name: /The words of Genesis/ }).click();
  await expect(figure(page, 'Found')).toHaveText('183');
  await expect(page.getByText('The values around it have')).toBeVisible();
  await row(page).click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('mark')).toHaveCount(1);
  await expectAccessible(page);
  const { total, refs } = await call(page, 'findValue', {
    text: 'wlc',
    range: 'Gen',
    value: 26,
    unit: 'word',
  });
  expect([total, refs.length, refs[0]]).toEqual([183, 183, 'Gen.2.4']);

  await open(page, '#/patterns?tool=acrostic&word=יהוה&range=Esth.5.4');
  await row(page).click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('mark')).toHaveCount(4);
  await expect(page.getByText('Chance gives about')).toBeVisible();

  await open(page, '#/patterns?tool=anagram&word=תורה&range=Gen.1&columns=50');
  await expect(page.getByRole('alert')).toContainText('only if spaces are counted');
  await page.getByLabel('Match').selectOption('across');
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await row(page).click();
  await expect(page.getByRole('link', { name: 'Open this picture in the matrix' })).toHaveAttribute(
    'href',
    /width=50.*,5,50/,
  );

  await open(page, '#/analysis?tool=table&level=verse&sort=letters&down=1');
  await expect(row(page)).toContainText('Esther 8:9');
  await open(page, '#/analysis?tool=repeats&range=Ps&least=8');
  await page.getByLabel('Filter').fill('Psalms 53');
  await expect(row(page)).toContainText('Psalms 14');
  await row(page).click();
  await expect(page.getByRole('region', { name: 'Preview' }).getByRole('heading')).toHaveCount(2);

  await open(page, '#/analysis?tool=divide&range=Gen.1.1');
  await page.getByRole('button', { name: /^ברא\s/ }).click();
  await expect(page.getByRole('button', { name: /^שית\s/ })).toBeVisible();
});

test('the matrix totals a row and a rectangle, and keeps labels in its address', async ({ page }) => {
  await open(page, '#/matrix?text=koren&width=28&at=3&mark=תורה,5,50');
  await page.getByRole('button', { name: 'Totals' }).click();
  await expect(figure(page, 'Value')).toHaveText('2,701');
  await expect(figure(page, 'Words')).toHaveText('7');
  await page.getByRole('combobox', { name: 'Totals' }).selectOption('rectangle');
  await page.getByRole('application').press('ArrowDown');
  await expect(figure(page, 'Letters')).toHaveText('2');
  await page.getByRole('button', { name: /skip 50/ }).click();
  await page.getByLabel('Label').fill('The Law');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/The.*Law/);
  await page.reload();
  await expect(page.getByRole('button', { name: /The Law.*skip 50/ })).toBeVisible();
});
