import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** The screen as it stands has no serious fault of access, and does not scroll sideways. */
export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))).toEqual(
    [],
  );
  const overflowing = await page.evaluate(
    () =>
      [document.documentElement, ...document.querySelectorAll('.page')].filter(
        (box) => box.scrollWidth > box.clientWidth,
      ).length,
  );
  expect(overflowing).toBe(0);
}
