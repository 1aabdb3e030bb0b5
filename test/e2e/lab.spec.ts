import { expectAccessible } from '../support/access.ts';
import { call, downloaded, expect, open, test } from '../support/app.ts';
import { secondList } from '../support/second-list.ts';

const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`).first();
const firstRow = (page) => page.getByRole('grid').locator('[aria-rowindex="2"]');

test('each tool of the laboratory runs its example', async ({ page }) => {
  await open(page, '#/lab');
  const tryExample = async (tool, description) => {
    await open(page, `#/lab?tool=${tool}`);
    await page.getByRole('link', { name: description }).click();
  };
  await tryExample('near', /Hammer/);
  await expect(firstRow(page)).toContainText('77,069; 77,130');
  await expect(page.getByText(/of 99 shuffled texts/)).toBeVisible();
  await tryExample('near', /Zedekiah/);
  await expect(figure(page, 'Proximity c')).toHaveText('2/125');
  await expectAccessible(page);
  await tryExample('blocks', /divisible/);
  await expect(figure(page, 'Found')).toHaveText('13');
  await tryExample('crossings', /column of value/);
  await expect(firstRow(page)).toContainText('ישראל');
  await tryExample('skip', /fiftieth/);
  await expect(page.locator('.passage mark').first()).toContainText('תורה');
  await tryExample('through', /Hear/);
  await expect(firstRow(page)).toBeVisible();
  await tryExample('around', /Around/);
  await firstRow(page).click();
  await page.getByRole('link', { name: 'Open this picture in the matrix' }).click();
  await expect(page.getByRole('button', { name: /, skip / })).toHaveCount(2);
  await tryExample('best', /Four words/);
  await expect(figure(page, 'Cells')).toHaveText('169');

  await open(page, '#/lab?tool=sweep&word=צדקיהו&range=Gen&words=common');
  await expect(figure(page, 'Expected by chance')).toHaveText(/^\d/);
  await page.getByRole('button', { name: /words left out/ }).click();
  await expect(page.getByText('Under five letters').first()).toBeVisible();
  expect(
    await call(page, 'proximity', { text: 'koren', range: 'Gen', words: ['בנבנשת', 'הורוויץ'] }),
  ).toEqual({ rank: 68, of: 125 });
  await expect(call(page, 'proximity', { text: 'koren', words: ['פטיש', 'הורוויץ'] })).rejects.toThrow(
    'needs 5 letters',
  );
});

test('an experiment has controls, and its exported report runs again to the same numbers', async ({
  page,
}) => {
  await open(page, '#/experiment');
  await page
    .getByLabel('Rows of names and dates')
    .fill('חג הפסח, פסח; 15 Nisan\nשבועות; 6 Sivan\nחנוכה; 25 Kislev\nפורים; 14 Adar');
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  const ranks = page.getByRole('table').filter({ hasText: 'Rank among 1,000,000' }).first();
  const numbers = await ranks.innerText();
  const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Export the report' }));
  expect(JSON.parse(bytes)).toMatchObject({
    seed: 1,
    sha256: expect.stringMatching(/^2f6657ba/),
    leftOut: expect.arrayContaining([{ row: 0, word: 'פסח', reason: 'tooShort' }]),
  });
  await page.getByRole('button', { name: 'Control: shuffle the words' }).click();
  await expect(page.getByRole('term').filter({ hasText: 'Best rank' })).toHaveCount(2);
  await page.getByRole('button', { name: 'Change a convention' }).click();
  await expect(page.getByText('where 20 sequences are expected')).toBeVisible();

  await open(page, '#/experiment');
  await page
    .locator('form input[type=file]')
    .setInputFiles({ name: 'experiment.json', mimeType: 'application/json', buffer: bytes });
  await expect(page.getByLabel('Rows of names and dates')).toHaveValue(/חנוכה/);
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  expect(await ranks.innerText()).toBe(numbers);
});

test('the second list of 1994 gives the published figures, and nothing on shuffled texts', async ({
  page,
}) => {
  test.skip(!secondList, 'The sample list is absent.');
  await open(page, '#/settings');
  const run = (more) =>
    call(page, 'experiment', {
      text: 'koren',
      range: 'Gen',
      rows: secondList,
      permutations: 100_000,
      seed: 1,
      ...more,
    });
  const real = await run();
  expect([real.pairs, real.defined]).toEqual([298, 163]);
  [3.31e-8, 1.53e-9, 8.39e-7, 7.77e-9].forEach((expected, at) =>
    expect(Math.abs(real.p[at] / expected - 1)).toBeLessThan(0.05),
  );
  expect(Math.max(...real.ranks)).toBeLessThan(100);
  for (const seed of [1, 2, 3])
    expect(Math.min(...(await run({ shuffle: 'letter', seed })).ranks)).toBeGreaterThan(100);
  const few = { rows: secondList.slice(0, 8), permutations: 250_000 };
  expect(await run({ ...few, workers: 1 })).toEqual(await run({ ...few, workers: 2 }));
});
