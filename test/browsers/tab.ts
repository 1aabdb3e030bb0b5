// One way to use the app, whichever of the two browsers shows it.
import { test as base, expect } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { startServer } from '../support/app.ts';
import { startFirefox } from './firefox.ts';
import { startSilentSpeaker } from './silent-speaker.ts';
import { startWebKit } from './webkit.ts';

/** Runs in the page. Marks the visible control with this name, for the driver to find. */
function mark(name) {
  document.querySelector('[data-chosen]')?.removeAttribute('data-chosen');
  const namesOf = (one) => [
    one.ariaLabel,
    one.innerText,
    ...[...(one.labels ?? [])].map((label) => label.innerText),
  ];
  const found = [...document.querySelectorAll('a, button, summary, input, textarea, [role=textbox]')].find(
    (one) => one.checkVisibility() && !one.disabled && namesOf(one).some((text) => text?.trim() === name),
  );
  found?.setAttribute('data-chosen', '');
  return Boolean(found);
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  tab: async ({}, use, info) => {
    const site = await startServer();
    const speaker = await startSilentSpeaker();
    const driver = await (info.project.name === 'firefox' ? startFirefox : startWebKit)(speaker.variables);
    console.log(`${info.project.name} ${driver.version}`);
    const find = async (name) => {
      await expect.poll(() => driver.run(mark, name), `a control named “${name}”`).toBe(true);
      return '[data-chosen]';
    };
    const tab = {
      ...driver,
      stopServer: site.stop,
      open: (address) => driver.goto(site.url + address),
      press: async (name) => driver.click(await find(name)),
      fill: async (name, text) => driver.type(await find(name), text),
      shows: (words, timeout) =>
        expect.poll(() => driver.run(() => document.body.innerText), { timeout }).toContain(words),
      // Only on request, because WebKit's driver sometimes never answers.
      keepPicture: async (name) =>
        process.env.PICTURES && writeFile(info.outputPath(`${name}.png`), await driver.picture()),
    };
    await use(tab);
    await tab.keepPicture('end').catch(() => undefined);
    await driver.stop();
    await Promise.all([site.stop(), speaker.stop()]);
  },
});

export { expect };
