import { expect, open } from '../support/app.ts';
import { inject, isSlowed, longTasks, median, memoryInUse, report, test } from '../support/bench.ts';

const WORDS = ['תורה', 'ישראל', 'ירושלים', 'אברהם', 'התאומים', 'שקספיר'];
const ROUNDS = 31;

const searchAll = (page, workers, text = 'koren') =>
  page.evaluate(
    async ([words, workers, text]) => {
      const results = [];
      const start = performance.now();
      for (const word of words) results.push(await window.lectern.els({ text, word, limit: 1000, workers }));
      return { ms: performance.now() - start, results: results.map(({ total, hits }) => ({ total, hits })) };
    },
    [WORDS, workers, text],
  );

const searchPlainly = (page, method) =>
  page.evaluate(
    async ([words, method]) => {
      const codes = (letters) =>
        Array.from(letters.replaceAll('ם', 'מ'), (letter) => letter.charCodeAt(0) - 0x5d0);
      const text = new Uint8Array(codes(await window.lectern.letters({ text: 'koren' })));
      const start = performance.now();
      const results = words.map((word) => window.plain[method](text, codes(word), { limit: 1000 }));
      return { ms: performance.now() - start, results };
    },
    [WORDS, method],
  );

test('letter sequences: six words at all skips of the Torah', async ({ page }) => {
  await open(page, '#/settings');
  await inject(page, 'test/support/els-plain.ts', 'plain');
  for (let round = 0; round < 3; round++) await searchAll(page, 2);

  const [one, two, joins] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    one.push(await searchAll(page, 1));
    two.push(await searchAll(page, 2));
    if (round % 10 === 5) joins.push(await searchPlainly(page, 'pairJoin'));
  }
  const scan = isSlowed ? undefined : await searchPlainly(page, 'scan');
  for (const [{ results }] of [one, two, joins]) expect(results).toEqual((scan ?? joins[0]).results);

  const [oneMs, twoMs, joinMs] = [one, two, joins].map((runs) => median(runs.map((run) => run.ms)));
  if (scan) report('scan', scan.ms, 'ms');
  report('pair join', joinMs, 'ms');
  report('one worker', oneMs, 'ms');
  report('two workers', twoMs, 'ms');
  report('one worker against the pair join', joinMs / oneMs, 'times', { atLeast: 12 });
  if (scan) report('one worker against the scan', scan.ms / oneMs, 'times', { atLeast: 150 });
  // Each pair ran back to back, so the machine's changing speed cancels out.
  const gains = one.map((run, round) => run.ms / two[round].ms);
  report('two workers against one', median(gains), 'times', { atLeast: 1.5 });

  const largestWorker = async () => {
    const workers = (await memoryInUse(page)).workers.filter(({ url }) => url.includes('els.worker'));
    expect(workers.length).toBeGreaterThan(1);
    return Math.max(...workers.map((worker) => worker.megabytes));
  };
  report('memory of a worker on the Torah', await largestWorker(), 'MB', { atMost: 64 });
  await searchAll(page, 2, 'wlc');
  report('the whole Tanakh, two workers', (await searchAll(page, 2, 'wlc')).ms, 'ms');
  report('memory of a worker on the Tanakh', await largestWorker(), 'MB');
});

test('the matrix pans and zooms without a long task', async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(page, '#/matrix?text=koren&width=1200&at=76000&points=1&cylinder=1');
  await expect(page.getByText('Genesis 49:')).toBeVisible();
  const sweep = async () => {
    for (let drag = 0; drag < 6; drag++) {
      await page.mouse.move(400, 680);
      await page.mouse.down();
      await page.mouse.move(1000, 260, { steps: 25 });
      await page.mouse.up();
    }
  };
  const tasks = await longTasks(page, async () => {
    await sweep();
    for (let step = 0; step < 4; step++) await page.getByRole('button', { name: 'Zoom out' }).click();
    await sweep();
  });
  report('tasks over 50 ms while panning', tasks.length, tasks.join(' '), { atMost: 0 });
});
