import { button, call, expect, open, sightings, test, writesEnded } from '../support/app.ts';
import { LINGERING_ABC } from '../support/hymns.ts';
import { append, bodyOf, file, openNew } from '../support/note-pages.ts';

const FAILED = 'stopped unexpectedly';
const broken = (page) => page.getByRole('heading', { name: 'Something went wrong' });

/** The next request for this script gets another, or none. */
const spoilOnce = (context, pattern, body) =>
  context.route(
    pattern,
    (route) => (body ? route.fulfill({ contentType: 'text/javascript', body }) : route.abort()),
    { times: 1 },
  );
const DIES_AT_WORK = 'onmessage = () => { throw new Error("made to fail") }';

const storePreferences = (page, values) =>
  page.evaluate(async (values) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open('lectern-preferences')))
      .transaction('preferences', 'readwrite')
      .objectStore('preferences');
    for (const [key, value] of Object.entries(values)) await done(store.put(value, key));
  }, values);

test('a worker that fails to load, or dies at work, is replaced', async ({ page, context }) => {
  await page.addInitScript(() => {
    // The page is told of a worker's error too, which here is no fault.
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('error', (event) => event.preventDefault());
      }
    };
  });
  for (const body of [undefined, DIES_AT_WORK]) {
    await spoilOnce(context, '**/search.worker-*', body);
    await page.goto('about:blank');
    await open(page, '#/search?text=kjv&q=charity&range=1Pet');
    await expect(page.getByText(FAILED)).toBeVisible();
    await button(page, 'Try again').click();
    await expect(page.getByText('3 hits in 2 verses')).toBeVisible();
  }

  const importFile = (name, text) =>
    page.evaluate(([name, text]) => window.lectern.importFiles([new File([text], name)]), [name, text]);
  const usfm = ['a.usfm', '\\id JUD\n\\c 1\n\\p\n\\v 1 A servant writes.\n'];
  await spoilOnce(context, '**/usfm-*.js');
  await expect(importFile(...usfm)).rejects.toThrow('a.usfm');
  expect(await importFile(...usfm)).toHaveLength(1);

  const printer = await context.newPage();
  await printer.setContent('<h1>One</h1>');
  const pdf = file('sheet.pdf', await printer.pdf(), 'application/pdf');
  await printer.close();
  await open(page, '#/present');
  await spoilOnce(context, '**/pdf.worker*', DIES_AT_WORK);
  await page.locator('input[type=file][multiple]').setInputFiles(pdf);
  await expect(page.getByText(FAILED)).toBeVisible();
  await page.locator('input[type=file][multiple]').setInputFiles(pdf);
  await expect(page.getByRole('listitem').filter({ hasText: 'sheet' }).first()).toBeVisible();

  const [{ id }] = await importFile('Morning.abc', LINGERING_ABC);
  await open(page, `#/hymns/${id}`);
  await page.evaluate(() => {
    const { addModule } = AudioWorklet.prototype;
    AudioWorklet.prototype.addModule = function () {
      AudioWorklet.prototype.addModule = addModule;
      return this.addModule('./missing.js');
    };
    window.nodes = [];
    window.AudioWorkletNode = class extends AudioWorkletNode {
      constructor(...args) {
        super(...args);
        window.nodes.push(this);
      }
    };
  });
  await button(page, 'Play from stanza 2').click();
  await expect(page.locator('.notice .error').last()).toContainText('sound could not be started');
  const sung = await sightings(page, '[aria-current] .sung');
  await button(page, 'Play from stanza 2').click();
  await expect.poll(sung).toMatch(/run|by|day|and|night/);
  await page.evaluate(() => window.nodes[0].onprocessorerror());
  await button(page, 'Play').click();
  await expect.poll(() => page.evaluate(() => window.nodes.length)).toBe(2);
});

test('a screen that throws offers a way out that works, and loses no work', async ({ page }) => {
  const id = await openNew(page, 'Sermon', 'Begun');
  await storePreferences(page, { 'reader.display': { screen: null }, 'solfa.draft': 'd r m f' });
  await page.reload();
  await append(page, ' and typed');
  await page.getByRole('link', { name: 'Read', exact: true }).click();
  await expect(broken(page)).toBeVisible();
  await button(page, 'Reload').click();
  await expect(broken(page)).toBeVisible();
  await open(page, '#/solfa');
  await expect(page.locator('textarea').first()).toHaveValue('d r m f');
  await open(page, '#/read');
  await button(page, 'Open it with the usual settings').click();
  await expect(page.getByText('In the beginning')).toBeVisible();
  await writesEnded(page);
  await page.reload();
  await expect(page.getByText('In the beginning')).toBeVisible();
  expect(await bodyOf(page, id)).toBe('Begun and typed');
  await open(page, '#/solfa');
  await expect(page.locator('textarea').first()).toHaveValue('d r m f');

  // A fault that passes, as the reader works out its style. Another address of the same screen is then tried.
  await page.evaluate(() => {
    const { join } = Array.prototype;
    Array.prototype.join = function (separator) {
      if (typeof this[0] !== 'string' || !/^--\w+-font:/.test(this[0])) return join.call(this, separator);
      Array.prototype.join = join;
      throw new Error('made to fail');
    };
  });
  await open(page, '#/read/Ps.23?texts=kjv');
  await expect(broken(page)).toBeVisible();
  await open(page, '#/read/John.11?texts=kjv');
  await expect(page.getByText('named Lazarus')).toBeVisible();
  expect(await call(page, 'notes.list')).toHaveLength(1);
});

test('a shell that throws offers a way out too, and loses no work', async ({ page }) => {
  const id = await openNew(page, 'Sermon', 'Begun');
  await page.evaluate(() =>
    Object.defineProperty(document, 'title', {
      set() {
        throw new Error('made to fail');
      },
    }),
  );
  await append(page, ' and typed');
  await page.getByRole('link', { name: 'Read', exact: true }).click();
  await expect(broken(page)).toBeVisible();
  await expect(page.getByRole('navigation')).toBeHidden();
  await button(page, 'Open it with the usual settings').click();
  await expect(page.getByText('In the beginning')).toBeVisible();
  await expect.poll(() => bodyOf(page, id)).toBe('Begun and typed');
});

test('stored work that cannot be read, or a draft that cannot be saved, is told of', async ({ page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (stores, ...rest) {
      if ([stores].flat().includes(sessionStorage.failing))
        throw new DOMException('made to fail', 'UnknownError');
      return transaction.call(this, stores, ...rest);
    };
  });
  const fail = (table) => page.evaluate((table) => (sessionStorage.failing = table), table);
  const unread = page.getByText('could not be read, and is not shown');
  await open(page, '#/present');
  for (const [table, address] of [
    ['bookmarks', '#/read'],
    ['services', '#/present'],
    ['recordings', '#/listen'],
    ['preferences', '#/search'],
  ]) {
    await fail(table);
    await open(page, address);
    await page.reload();
    await expect(unread).toBeVisible();
    await fail('');
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect(page.getByRole('navigation').first()).toBeVisible();
    await expect(unread).toBeHidden();
  }
  await open(page, '#/solfa');
  await fail('preferences');
  await page.locator('textarea').first().fill('d r m');
  await expect(page.getByText('draft could not be saved')).toBeVisible();
});
