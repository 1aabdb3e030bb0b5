import { call, expect, open } from '../support/app.ts';
import { memoryInUse, report, test } from '../support/bench.ts';
import { openWall } from '../support/projector.ts';

async function startShow(page, context) {
  const wall = await openWall(context);
  await wall.setViewportSize({ width: 1920, height: 1080 });
  await open(page, '#/present');
  await call(page, 'project', { text: 'kjv,wlc', ref: 'Ps.119' });
  await expect(wall.locator('.words')).toBeVisible();
  return wall;
}

const keyAt = (press) => (Math.floor(press / 50) % 2 ? 'PageUp' : 'PageDown');

/** From the key event in the operator's tab to the end of the wall's frame that has the new words. */
async function slowestTwentieth(page, wall) {
  const times = [];
  for (let press = 0; press < 200; press++) {
    await wall.evaluate(() => {
      window.painted = new Promise((resolve) => {
        const now = () => resolve(performance.timeOrigin + performance.now());
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(now));
        });
        observer.observe(document.querySelector('.slide'), { childList: true });
      });
    });
    await page.keyboard.press(keyAt(press));
    times.push((await wall.evaluate(() => window.painted)) - (await page.evaluate(() => window.pressedAt)));
    await page.waitForTimeout(100);
  }
  return times.sort((a, b) => a - b)[189];
}

test('from key press to painted slide', async ({ page, context }) => {
  const wall = await startShow(page, context);
  await page.evaluate(() =>
    addEventListener(
      'keydown',
      ({ timeStamp }) => (window.pressedAt = performance.timeOrigin + timeStamp),
      true,
    ),
  );
  report('95th percentile of 200', await slowestTwentieth(page, wall), 'ms', { atMost: 50 });

  await page.evaluate(() => {
    const search = () =>
      window.lectern.els({ text: 'wlc', word: 'אליהו', limit: 1 }).then(() => (window.searches++, search()));
    window.searches = 0;
    void search();
  });
  report('while searches run without a pause', await slowestTwentieth(page, wall), 'ms', { atMost: 50 });
  report('searches of the Tanakh at every skip meanwhile', await page.evaluate(() => window.searches), '', {
    atLeast: 1,
  });
});

test('memory over 2,000 slide changes', async ({ page, context }) => {
  const wall = await startShow(page, context);
  const change = async (count) => {
    for (let press = 0; press < count; press++) await page.keyboard.press(keyAt(press));
    await page.waitForTimeout(1000);
    return [(await memoryInUse(page)).page, (await memoryInUse(wall)).page];
  };
  const before = await change(200);
  const after = await change(2000);
  ['operator', 'projector'].forEach((tab, index) =>
    report(
      `growth of the ${tab}'s tab from ${before[index].toFixed(1)} MB`,
      after[index] - before[index],
      'MB',
      { atMost: 1 },
    ),
  );
});
