import { expect } from '@playwright/test';
import { createRequire } from 'node:module';

// The engine alone, put into each page once: its wrapper opens a second page for every run.
const { source } = createRequire(import.meta.resolve('@axe-core/playwright'))('axe-core');

/** What axe finds serious or critical on the page as it stands, by all its usual rules or only by `rules`. */
export async function accessFaults(page, rules = undefined) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${source};0`);
  return page.evaluate(async (rules) => {
    const options = { resultTypes: ['violations'], selectors: false, preload: false };
    const { violations } = await window.axe.run({ ...options, ...(rules && { runOnly: rules }) });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  }, rules);
}

/** The screen as it stands has no serious fault of access, and does not scroll sideways. */
export async function expectAccessible(page) {
  expect(await accessFaults(page)).toEqual([]);
  const overflowing = await page.evaluate(
    () =>
      [document.documentElement, ...document.querySelectorAll('.page')].filter(
        (box) => box.scrollWidth > box.clientWidth,
      ).length,
  );
  expect(overflowing).toBe(0);
}
