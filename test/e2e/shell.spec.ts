import { call, expect, open, test, topBox } from '../support/app.ts';

test('the top box takes a reference, a word and a command', async ({ page }) => {
  await open(page);
  const box = page.getByRole('combobox', { name: /Reference, word/ });
  await box.fill('Gen 51');
  await expect(page.getByRole('option').first()).toContainText('Genesis has 50 chapters.');
  await box.fill('john 3:16');
  await box.press('Enter');
  await expect(page.getByText('For God so loved')).toBeInViewport();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('dark theme');
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await box.fill('אברהם');
  await page.getByRole('option', { name: /letter sequence/ }).click();
  await expect(page.getByRole('definition').first()).toHaveText('48,921');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('an address that leads nowhere offers a way on', async ({ page }) => {
  await open(page, '#/nothing');
  await page.getByRole('link', { name: 'Go to the reader' }).click();
  await expect(page.getByText('In the beginning')).toBeVisible();
});

test('the browser can install it, and its offer to do so becomes a button', async ({ page }) => {
  await open(page, '#/settings');
  const { errors, data } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(src)).ok()).toBe(true);
  await page.evaluate(() =>
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt: () => (window.asked = true) })),
  );
  await page.getByRole('button', { name: 'Install Lectern' }).click();
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test('window.lectern answers, and rejects with messages fit to show', async ({ page }) => {
  await open(page, '#/settings');
  expect((await call(page, 'texts')).map(({ id }) => id).sort()).toEqual([
    'aleppo',
    'kjv',
    'koren',
    'sblgnt',
    'web',
    'wlc',
  ]);
  expect(await call(page, 'passage', { text: 'kjv', ref: 'John.11.35' })).toEqual([
    { ref: 'John.11.35', text: 'Jesus wept.' },
  ]);
  expect(
    (await call(page, 'passage', { text: 'kjv', ref: 'Gen.50.26-Exod.1.1' })).map(({ ref }) => ref),
  ).toEqual(['Gen.50.26', 'Exod.1.1']);
  expect(await call(page, 'letters', { text: 'koren', range: 'Lev.1.1-Lev.1.13' })).toHaveLength(716);

  const search = { text: 'koren', range: 'Gen', word: 'רבית', maxSkip: 501, limit: 2 };
  expect(await call(page, 'els', search)).toEqual({
    total: 1616,
    expected: expect.closeTo(1621.48, 2),
    hits: [
      { start: 4743, skip: -2 },
      { start: 17899, skip: 3 },
    ],
  });
  const [one, two] = await Promise.all(
    [1, 2].map((workers) => call(page, 'els', { text: 'wlc', word: 'ירושלים', workers })),
  );
  expect(one.hits.length).toBeGreaterThan(1000);
  expect(two).toEqual(one);

  await expect(call(page, 'els', { ...search, text: 'x' })).rejects.toThrow('There is no text “x”');
  await expect(call(page, 'els', { ...search, minSkip: 600 })).rejects.toThrow('is larger than the last');
  await expect(call(page, 'els', { ...search, limit: -1 })).rejects.toThrow('“limit” must be a whole number');
  await expect(call(page, 'passage')).rejects.toThrow('takes one object');
});

test('a suggestion that changes under the finger is not taken for the one that was pressed', async ({
  page,
}) => {
  await open(page, '#/settings');
  const first = page.getByRole('search').getByRole('option').first();
  await topBox(page).fill('John 3');
  await first.hover();
  await page.mouse.down();
  await topBox(page).fill('Jude 2');
  await expect(first).toContainText('Jude');
  await page.mouse.up();
  await expect(topBox(page)).toHaveValue('Jude 2');
  await first.click();
  await expect(page).toHaveURL(/Jude/);
});

test('a setting outlives a reload that follows it at once', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    // As it unloads a page, the browser aborts what has not been committed.
    IDBObjectStore.prototype.put = function (value, key) {
      const request = put.call(this, value, key);
      if (key === 'guide.dismissed')
        request.addEventListener('success', () => {
          try {
            this.transaction.abort();
          } catch {
            /* It is committed already. */
          }
          location.reload();
        });
      return request;
    };
  });
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Not now' }).click()]);
  const dismissed = await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const preferences = (await done(indexedDB.open('lectern-preferences'))).transaction('preferences');
    return done(preferences.objectStore('preferences').get('guide.dismissed'));
  });
  expect(dismissed).toBe(true);
});
