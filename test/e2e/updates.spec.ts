import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { button, call, DIST, expect, readyOffline, test } from '../support/app.ts';
import { assetsOf, buildNextVersion, startHost } from '../support/deployments.ts';
import { append, choose, editor, file } from '../support/note-pages.ts';
import { silentWorkers, STOPS, visit, work, WORKED } from '../support/tour.ts';

// One worker runs them all, so that the second build is made once.
test.describe.configure({ mode: 'default', timeout: 240_000 });

let folder, next, host;
test.beforeAll(() => {
  test.setTimeout(240_000);
  folder = mkdtempSync(join(tmpdir(), 'lectern-'));
  next = buildNextVersion(folder);
});
test.beforeEach(async () => void (host = await startHost(join(folder, 'host'))));
test.afterEach(() => host.stop());
test.afterAll(() => rmSync(folder, { recursive: true }));

const isNext = (page) => page.evaluate(() => globalThis.isNextVersion === true);
const isControlled = (page) => page.evaluate(() => navigator.serviceWorker.controller !== null);
const jude = async (page) => (await call(page, 'passage', { text: 'kjv', ref: 'Jude.1.2' }))[0].text;
const storedJudes = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const packs = (await done(indexedDB.open('lectern-packs'))).transaction('packs').objectStore('packs');
    return (await done(packs.getAllKeys())).filter((name) => name.startsWith('kjv.Jude.'));
  });

/** Tabs learn of each other through locks, which are taken and freed a moment after the event. */
const expectLocks = (page) =>
  expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.map(({ name }) => name)));

async function newTab(context, address) {
  const tab = await context.newPage();
  await tab.goto(host.url + address);
  await tab.evaluate(() => window.lectern.ready);
  return tab;
}

async function hardReload(page) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('load'), session.send('Page.reload', { ignoreCache: true })]);
  await page.evaluate(() => window.lectern.ready);
}

test.describe('on a device that has stored the app', () => {
  test.use({ savesOffline: true });

  test('the old version stays whole, until all tabs move on together', async ({ page, context }) => {
    // An hour passes when the test says so.
    await page.addInitScript(() => {
      const [every, now, hourly] = [setInterval, Date.now, []];
      window.setInterval = (run, ms) => (ms === 3_600_000 ? hourly.push(run) : every(run, ms));
      window.passAnHour = () => ((Date.now = () => now() + 3_600_000), hourly.forEach((run) => run()));
    });
    await page.goto(`${host.url}#/settings`);
    await readyOffline(page);
    await hardReload(page);
    await expect.poll(() => isControlled(page)).toBe(true);
    await expect(button(page, 'Update')).toBeHidden();

    host.deploy(next.dist);
    const old = assetsOf(DIST);
    expect(old.filter((name) => assetsOf(next.dist).includes(name))).toEqual([]);
    await page.evaluate(() => window.passAnHour());
    await expect(button(page, 'Update')).toBeVisible({ timeout: 60_000 });
    expect(await storedJudes(page)).toEqual([next.oldPack, next.newPack].sort());

    // Neither a tab of the old version nor one of the new clears away the other's packs.
    const early = await newTab(context, '#/settings');
    await readyOffline(early);
    await hardReload(early);
    await readyOffline(early);
    expect([await isNext(early), await isNext(page)]).toEqual([true, false]);
    expect(await storedJudes(page)).toHaveLength(2);
    await early.close();

    expect(await jude(page)).toContain('Mercy unto you');
    for (const stop of STOPS) expect(await page.evaluate(visit, stop), stop.name).toBe('shown');
    expect(await page.evaluate(work)).toEqual(WORKED);
    const workers = old.filter((name) => /\.worker[.-]/.test(name));
    expect([workers.length > 10, await page.evaluate(silentWorkers, workers)]).toEqual([true, []]);
    const statuses = (names) => Promise.all(names.map(async (name) => (await fetch(name)).status));
    expect(new Set(await page.evaluate(statuses, old))).toEqual(new Set([200]));
    expect((await page.request.get(host.url + workers[0])).status()).toBe(404);

    const wall = await newTab(context, '#/projector');
    await expect(wall.locator('.slide').first()).toBeVisible();
    await expectLocks(page).toContain('lectern-projector');
    await button(page, 'Update').click();
    await expect(page.getByText('waits while a projector is open')).toBeVisible();
    await wall.close();
    await expectLocks(page).not.toContain('lectern-projector');

    const id = await call(page, 'notes.create', { title: 'Sermon', body: 'Begun' });
    await context.addInitScript(() => delete window.showOpenFilePicker);
    const writer = await newTab(context, '#/files');
    await choose(writer, button(writer, 'Open a file…'), file('a.txt', 'Text'));
    await writer.locator('.cm-content').pressSequentially('More');
    await expectLocks(page).toContain('lectern-unsaved');
    await button(page, 'Update').click();
    await expect(page.getByText('has work that is not saved')).toBeVisible();
    await writer.keyboard.press('Control+z');
    await expectLocks(page).not.toContain('lectern-unsaved');

    // No save of this typing ever ends.
    await writer.goto(`${host.url}#/notes/${id}`);
    await expect(editor(writer)).toHaveText('Begun');
    await writer.evaluate(() => (window.setTimeout = () => 0));
    await append(writer, ', and unsaved');
    expect((await call(page, 'notes.get', id)).body).toBe('Begun');
    await host.stop();
    await Promise.all([
      page.waitForEvent('load'),
      writer.waitForEvent('load'),
      button(page, 'Update').click(),
    ]);
    expect([await isNext(page), await isNext(writer)]).toEqual([true, true]);
    await expect(editor(writer)).toHaveText('Begun, and unsaved');
    await readyOffline(page);
    expect(await jude(page)).toContain('Mercy unto you');
    await expect.poll(() => storedJudes(page)).toEqual([next.newPack]);
  });
});

test('tabs that no service worker serves yet move on when they need a file that is gone', async ({
  context,
}) => {
  const page = await newTab(context, '#/read/John.1');
  const other = await newTab(context, '#/settings');
  const wall = await newTab(context, '#/projector');
  await expect(wall.locator('.slide').first()).toBeVisible();
  await expectLocks(page).toContain('lectern-projector');
  await call(page, 'passage', { text: 'kjv', ref: 'John.1.1' });
  host.deploy(next.dist);
  await expect(jude(page)).rejects.toThrow('Update Lectern to get it');

  await page.goto(`${host.url}#/numbers?q=בראשית`);
  await expect(page.getByText('needs the new version')).toBeVisible();
  expect(await Promise.all([page, other, wall].map(isNext))).toEqual([false, false, false]);
  await wall.close();
  await expectLocks(page).not.toContain('lectern-projector');

  await other.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<form><textarea id="typed">'));
  await other.locator('#typed').fill('Half a thought');
  await expectLocks(page).toContain('lectern-unsaved');
  await button(page.getByRole('main'), 'Update').click();
  await expect(button(page, 'Update anyway')).toBeVisible();
  await other.locator('#typed').clear();
  await expectLocks(page).not.toContain('lectern-unsaved');

  await Promise.all([
    page.waitForEvent('load'),
    other.waitForEvent('load'),
    page.goto(`${host.url}#/search?text=kjv&q=charity`),
  ]);
  await expect(page.getByText('28 hits in 24 verses')).toBeVisible();
  expect([await isNext(page), await isNext(other)]).toEqual([true, true]);
});

test('“Update anyway” gives up the unsaved work of another tab, and moves both on', async ({ context }) => {
  const page = await newTab(context, '#/read/John.1');
  const other = await newTab(context, '#/settings');
  await other.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<form><textarea id="typed">'));
  await other.locator('#typed').fill('Half a thought');
  await expectLocks(page).toContain('lectern-unsaved');
  host.deploy(next.dist);
  await page.goto(`${host.url}#/numbers?q=בראשית`);
  await button(page.getByRole('main'), 'Update').click();
  await Promise.all([
    page.waitForEvent('load'),
    other.waitForEvent('load'),
    button(page, 'Update anyway').click(),
  ]);
  await expect(page.getByText('913').first()).toBeVisible();
  expect([await isNext(page), await isNext(other)]).toEqual([true, true]);
});
