import { expect, open } from '../support/app.ts';
import { inject, median, peakWorkerMemory, report, test } from '../support/bench.ts';

test('letter searches over the Tanakh, against one bare pass', async ({ page }) => {
  await open(page, '#/settings');
  await inject(page, 'test/bench/study-engines.ts', 'engines');
  const searches = await page.evaluate(() => window.engines.measure());
  for (const { name, ms, passes } of searches)
    report(`${name}, ${ms.toFixed(1)} ms`, passes, 'passes', { atMost: 30 });
  const growths = searches.map(({ growth }) => growth);
  report('time for each letter, Tanakh against Genesis, median', median(growths), 'times', { atMost: 1.5 });
  report('the same, at worst', Math.max(...growths), 'times');
});

for (const [tool, least] of [
  ['repeats', 5],
  ['mirrors', 8],
]) {
  test(`${tool} of at least ${least} in the Tanakh`, async ({ page }) => {
    await open(page, `#/analysis?tool=${tool}&range=Ruth`);
    await expect(page.getByText('Pairs', { exact: true }).first()).toBeVisible();
    const search = async (range) => {
      const start = performance.now();
      await open(page, `#/analysis?tool=${tool}&least=${least}&range=${range}`);
      await page.locator('[aria-rowindex="2"]').waitFor();
      const ms = performance.now() - start;
      await open(page, '#/settings');
      // Leaving ends a worker that is still comparing with chance, so a small search starts the next.
      await page.waitForTimeout(300);
      await open(page, `#/analysis?tool=${tool}&range=Ruth`);
      await page.waitForTimeout(1500);
      return ms;
    };
    report('Genesis, from the address to the rows', await search('Gen'), 'ms');
    report('the Tanakh, from the address to the rows', await search(''), 'ms', { atMost: 2000 });
    report(
      'peak memory of the worker',
      await peakWorkerMemory(page, 'study.worker', () => search('')),
      'MB',
      { atMost: 200 },
    );
  });
}
