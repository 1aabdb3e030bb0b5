import { expect, open } from '../support/app.ts';
import { median, report, test } from '../support/bench.ts';

/** Milliseconds from a change of address to the painted frame in which the text fills the window. */
const timeToShow = (page, ref, texts) =>
  page.evaluate(
    async ([ref, texts]) => {
      const start = performance.now();
      location.hash = `#/read/${ref}?texts=${texts}`;
      const frame = () => new Promise((next) => requestAnimationFrame(next));
      const isShown = () =>
        document.querySelector(`[data-kjv="${ref}.1"] .tower`) &&
        [...document.querySelectorAll('[data-kjv]')].at(-1).getBoundingClientRect().bottom > innerHeight;
      do await frame();
      while (!isShown());
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - start;
    },
    [ref, texts],
  );

test('Psalm 119 in five columns with the interlinear', async ({ page }) => {
  // Four built-in texts have the Psalms. The fifth is a tagged copy of the WLC under another name.
  await page.route('**/catalogue.json', async (route) => {
    const catalogue = await (await route.fetch()).json();
    catalogue.texts.push({ ...catalogue.texts.find(({ id }) => id === 'wlc'), id: 'copy' });
    for (const [name, pack] of Object.entries(catalogue.packs))
      catalogue.packs[name.replace(/^wlc\//, 'copy/')] = pack;
    await route.fulfill({ json: catalogue });
  });
  await page.setViewportSize({ width: 1440, height: 900 });
  const texts = 'kjv,wlc,web,aleppo,copy';
  await open(page, `#/read/Ps.1?texts=${texts}`);
  await page.getByRole('button', { name: 'Display' }).click();
  await page.getByRole('checkbox', { name: 'Interlinear' }).check();
  for (const name of ['Lemma', 'Parsing', 'Strong’s numbers', 'Value'])
    await page.getByRole('checkbox', { name }).check();
  await page.keyboard.press('Escape');
  await expect(page.locator('.tower').first()).toBeVisible();
  const times = [];
  for (let run = 0; run < 7; run++) {
    await page.waitForTimeout(300);
    times.push(await timeToShow(page, 'Ps.119', texts));
    await expect(page.locator('[data-kjv="Ps.119.1"] > *')).toHaveCount(5);
    await timeToShow(page, 'Ps.2', texts);
  }
  report('Psalm 119, first time', times[0], 'ms');
  report('Psalm 119, median', median(times), 'ms', { atMost: 200 });
});

test('scrolling through all of Psalms', async ({ page }) => {
  await open(page, '#/read/Ps.1?texts=kjv,wlc');
  await expect(page.locator('[data-kjv="Ps.1.1"]')).toBeVisible();
  const { most, chapters } = await page.getByRole('region', { name: 'Read' }).evaluate(async (scroller) => {
    const chapters = new Set();
    let most = 0;
    while (!scroller.querySelector('[data-kjv="Prov.1.1"]')) {
      scroller.scrollTop += scroller.clientHeight;
      await new Promise((next) => requestAnimationFrame(next));
      for (const heading of scroller.querySelectorAll('[data-chapter^="Ps."]'))
        chapters.add(heading.dataset.chapter);
      most = Math.max(most, document.getElementsByTagName('*').length);
    }
    return { most, chapters: chapters.size };
  });
  report('psalms passed', chapters, '', { atLeast: 150 });
  report('most elements in the page', most, '', { atMost: 5000 });
});
