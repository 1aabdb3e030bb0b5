import { zipSync } from 'fflate';
import { expectAccessible } from '../support/access.ts';
import { button, call, downloaded, expect, open, test } from '../support/app.ts';

const USFM =
  '\\id JHN Biblia\n\\c 3\n\\p\n\\v 16-17 Porque \\w amó|strong="G25"\\w* Dios al mundo\n\\v 18 El que cree';
const LETTER = `<h1>Letter</h1><script>window.ran = 1</script><img src=x onerror="window.ran = 1">
  <p>11. See John 3:16 &lt;img src=x onerror="window.ran = 1"&gt;<p>12. The twelfth paragraph.`;

const pick = (page, name, content) =>
  page
    .locator('input[type=file][multiple]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const importText = (page, files) =>
  page.evaluate(
    (files) =>
      window.lectern.importFiles(Object.entries(files).map(([name, text]) => new File([text], name))),
    files,
  );
const ids = async (page) => (await call(page, 'texts')).map(({ id }) => id);

test('a Bible is previewed, corrected, kept, looked up in, exported and removed', async ({ page }) => {
  await open(page, '#/import');
  await pick(page, 'bible.zip', zipSync({ 'john.sfm': Buffer.from(USFM) }));
  await expect(
    page.getByRole('heading', { name: 'Bible · 1 book · 2 verses · Strong’s numbers' }),
  ).toBeVisible();
  await page.getByLabel('Title').fill('Mi Biblia');
  await page.getByLabel('Abbreviation').fill('MB');
  await expectAccessible(page);
  await button(page, 'Add to the library').click();
  await page.getByRole('link', { name: 'Open' }).click();
  await expect(page.getByText('El que cree')).toBeVisible();

  await page.reload();
  expect((await call(page, 'passage', { text: 'mb', ref: 'John.3.17' })).map(({ text }) => text)).toEqual([
    'Porque amó Dios al mundo',
  ]);
  await importText(page, { 'Words.csv': 'אור;light\nמים;water' });
  await open(page, '#/dictionary?q=amo');
  await expect(page.getByText('ἀγαπάω')).toBeVisible();
  await page.getByLabel('Word or Strong’s number').fill('H216');
  await button(page, 'Look up').click();
  await expect(page.getByText('light', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await open(page, '#/library');
  const choose = async (item) => (await button(page, 'Actions for Mi Biblia').click(), button(page, item));
  await (await choose('Name, group and licence…')).click();
  await page.getByLabel('Group').fill('Español');
  await button(page, 'Save').click();
  await expect(page.getByRole('list', { name: 'Español' })).toContainText('Mi Biblia');
  await (await choose('Make it the default text')).click();
  await expect(page.getByRole('list', { name: 'Español' })).toContainText('Default');
  expect((await ids(page))[0]).toBe('mb');
  await expectAccessible(page);
  expect((await downloaded(page, await choose('Export as OSIS'))).bytes.toString()).toContain(
    '<w lemma="strong:G25">amó</w>',
  );
  await (await choose('Remove')).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect.poll(() => ids(page)).not.toContain('mb');
  await open(page, '#/read/John.3');
  await expect(page.getByText('Nicodemus').first()).toBeVisible();
});

test('a dropped document is cited by its abbreviation, and its script never runs', async ({ page }) => {
  await open(page, '#/library');
  const dataTransfer = await page.evaluateHandle((html) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([html], 'letter'));
    return transfer;
  }, LETTER);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('heading', { name: /1 reference to scripture/ })).toBeVisible();
  await page.getByLabel('Abbreviation').fill('LG');
  await button(page, 'Add to the library').click();
  await expect(page.getByRole('link', { name: 'Open' })).toBeVisible();
  await page.getByRole('combobox').first().fill('lg 12');
  await page.getByRole('option', { name: /LG 12/ }).click();
  await expect(page).toHaveURL(/read\/Doc\.1\.12\?texts=lg/);
  await expect(page.getByText('<img src=x')).toBeVisible();
  expect(await page.evaluate(() => window.ran)).toBeUndefined();

  await open(page, '#/import');
  await page.getByText('Paste text').click();
  await page.getByLabel('Pasted text').fill('11. Der elfte Ab-\nsatz.\n12. Der zwölfte Absatz.');
  await button(page, 'Tidy').click();
  await button(page, 'Continue').click();
  await page.getByText('More corrections').click();
  await page.getByLabel('It is a translation of').selectOption('lg');
  await button(page, 'Add to the library').click();
  await expect(page.getByRole('link', { name: 'Open' })).toBeVisible();
  await page.getByRole('combobox').first().fill('LG 11-12');
  await page.getByRole('option', { name: /LG 11–12/ }).click();
  await expect(page.getByText('The twelfth paragraph.')).toBeVisible();
  await expect(page.getByText('Der elfte Absatz.')).toBeVisible();
});

test('a bad file, a full disk and a cancelled import leave the library as it was', async ({ page }) => {
  await open(page, '#/import');
  const before = await ids(page);
  await expect(importText(page, { 'good.sfm': USFM, 'cut.xml': '<XMLBIBLE><BIBLEBOOK' })).rejects.toThrow(
    /cut\.xml: The XML is damaged/,
  );

  await pick(page, 'long.txt', 'Gen 1:1 word\n'.repeat(300_000));
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();

  // The disk fills at the very last write, after the books are in.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'ownTexts') throw new DOMException('full', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
  await expect(importText(page, { 'good.sfm': USFM })).rejects.toThrow(/not enough room/);
  await page.reload();
  expect(await ids(page)).toEqual(before);
  const parts = await page.evaluate(async () => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    return result(
      (await result(indexedDB.open('lectern-user')))
        .transaction('textParts')
        .objectStore('textParts')
        .count(),
    );
  });
  expect(parts).toBe(0);
});

test('an edition changes a letter, which the tools see and the differences list', async ({ page }) => {
  await open(page, '#/edition?copy=koren');
  await page.getByLabel('Title').first().fill('My Torah');
  await importText(page, { 'john.sfm': USFM });
  await expect(page.getByLabel('Title').first()).toHaveValue('My Torah');
  await button(page, 'Make the copy').click();
  await page.locator('.scripture button').first().click();
  await page.getByRole('dialog').getByLabel('Text').fill('בראשיית ברא');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await call(page, 'letters', { text: (await ids(page)).at(-1), range: 'Gen.1.1' })).toBe(
    'בראשייתברא',
  );
  await page.getByRole('link', { name: 'Differences' }).click();
  await expect(page.getByRole('heading', { name: '1 difference' })).toBeVisible();

  await open(page, '#/edition');
  const form = page.getByRole('form', { name: 'Write a new text' });
  await form.getByLabel('Title').fill('Didache');
  await form.getByLabel('Verses of chapter 1').fill('Two ways\nOne of life');
  await button(page, 'Create').click();
  await page.getByLabel('Chapter', { exact: true }).selectOption('2');
  await page.getByLabel('New verses').fill('The second');
  await button(page, 'Add verses').click();
  await expect(page.getByRole('button', { name: /The second/ })).toBeVisible();
  expect(
    (await call(page, 'passage', { text: (await ids(page)).at(-1), ref: 'Doc' })).map(({ ref }) => ref),
  ).toEqual(['Doc.1.1', 'Doc.1.2', 'Doc.2.1']);
});
