// Fixtures for browser tests and benchmarks: the built app on a port of its own, and a page that must not throw.
import { test as base, expect } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { serve } from '../../scripts/server.js';
import { delayPages, delayResponses, JITTER } from './jitter.ts';

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));

export async function startServer(folder = DIST, port = 0) {
  const { url, server } = await serve(folder, port);
  if (JITTER) delayResponses(server);
  const stop = () => new Promise((stopped) => server.close(stopped).closeAllConnections());
  return { url, stop };
}

/** The app saves itself once the browser is idle. Only that wish is ignored: the editor parses in idle time too. */
export const neverSaveOffline = (context) =>
  context.addInitScript(() => {
    const whenIdle = requestIdleCallback;
    window.requestIdleCallback = (task, options) => (options?.timeout === 2000 ? 0 : whenIdle(task, options));
  });

function collectErrors(context, errors = []) {
  context.on('weberror', (error) => errors.push(error.error().stack));
  context.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && errors.push(message.text()),
  );
  return errors;
}

export const test = base.extend({
  /** Off by default: copying every pack would slow each test. Packs that a screen needs still load. */
  savesOffline: [false, { option: true }],

  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await startServer();
      await use(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],

  browser: [
    ({ browser }, use) => {
      if (JITTER) delayPages(browser);
      return use(browser);
    },
    { scope: 'worker' },
  ],

  baseURL: ({ site }, use) => use(site.url),

  context: async ({ context, savesOffline }, use) => {
    if (!savesOffline) await neverSaveOffline(context);
    const errors = collectErrors(context);
    await use(context);
    expect(errors).toEqual([]);
  },

  /** Returns a page of a browser that shares nothing with `page`. With `hasClock`, the test can move its time on. */
  otherDevice: async ({ browser, baseURL }, use) => {
    const [contexts, errors] = [[], []];
    await use(async ({ hasClock = false, ...options } = {}) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      collectErrors(context, errors);
      if (hasClock) await context.clock.install();
      await neverSaveOffline(context);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
});

export { expect };

export async function open(page, address = '') {
  await page.goto(`./${address}`);
  await page.evaluate(() => window.lectern.ready);
}

/** Calls `window.lectern[name]`; a dotted name reaches into it. */
export const call = (page, name, ...args) =>
  page.evaluate(
    ([name, args]) => name.split('.').reduce((at, part) => at[part], window.lectern)(...args),
    [name, args],
  );

/** A screen shows a change before it is stored, and a test can leave the page sooner than any user. */
export const writesEnded = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      // A read waits for the writes that began before it.
      const stores = [...database.objectStoreNames];
      if (stores.length) await done(database.transaction(stores).objectStore(stores[0]).count());
      database.close();
    }
  });

export const readyOffline = (page) =>
  expect(page.getByRole('button', { name: 'Ready offline' })).toBeVisible({ timeout: 75_000 });

/** Clicks, and returns the name and bytes of the file that the click saves. */
export async function downloaded(page, locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), locator.click()]);
  return {
    name: download.suggestedFilename(),
    bytes: Buffer.concat(await (await download.createReadStream()).toArray()),
  };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const topBox = (page) => page.locator('.shell > header input');

/** Runs a command from the top box. */
export async function command(page, label) {
  await topBox(page).fill(label);
  await page.getByRole('option', { name: label }).first().click();
}

/**
 * Notes each text that the selector shows from now on, and returns a reader of them.
 * For a state that passes by itself, which a test might otherwise look for too late.
 */
export async function sightings(page, selector) {
  const seen = await page.evaluateHandle((selector) => {
    const texts = new Set();
    const look = () =>
      document.querySelectorAll(selector).forEach(({ textContent }) => texts.add(textContent));
    const changes = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(look).observe(document, changes);
    return texts;
  }, selector);
  return () => seen.evaluate((texts) => [...texts].join('\n'));
}
