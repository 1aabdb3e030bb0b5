import { expect, open } from '../support/app.ts';
import { median, report, test } from '../support/bench.ts';
import { editor, openNew, saved } from '../support/note-pages.ts';

test('10,000 notes', async ({ page }) => {
  await open(page, '#/backup');
  const ids = await page.evaluate(async () => {
    let seed = 1;
    const word = () =>
      `w${((seed = (seed * 48271) % 2147483647) % 20_000).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`;
    const text = (index) =>
      `Note ${index}.\n\n${Array.from({ length: 10 }, () => Array.from({ length: 30 }, word).join(' ')).join('\n\n')}`;
    await window.lectern.importFiles(
      Array.from({ length: 10_000 }, (_, index) => new File([text(index)], `${index}.md`)),
      { asNotes: true },
    );
    return (await window.lectern.notes.list()).map(({ id, title }) => [id, title]);
  });
  await page.addInitScript(() => {
    /** From `act` to the frame in which the element shows `text`. */
    window.timed = async (act, selector, text) => {
      const start = performance.now();
      act();
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector)?.textContent.includes(text));
      return performance.now() - start;
    };
  });
  await page.reload();
  await page.evaluate(() => window.lectern.ready);
  const show = (hash, selector, text) =>
    page.evaluate(
      ([to, ...rest]) => window.timed(() => (location.hash = to), ...rest),
      [hash, selector, text],
    );
  report('first listing after the app starts', await show('#/notes', '.list [role=status]', '10,000'), 'ms');

  const [opening, searching, returning] = [[], [], []];
  for (const [id, title] of ids.filter((_, index) => index % 1000 === 7))
    opening.push(await show(`#/notes/${id}`, '.cm-content', `Note ${title}.`));
  for (const [, title] of ids.filter((_, index) => index % 1000 === 9))
    searching.push(await show(`#/notes?q="note ${title}."`, '.list mark', `Note ${title}.`));
  for (let time = 0; time < 5; time++) {
    await show('#/backup', 'h1', 'Backup');
    returning.push(await show('#/notes', '.list [role=status]', '10,000'));
  }
  report('opening a note', median(opening), 'ms', { atMost: 100 });
  report('opening the list again', median(returning), 'ms', { atMost: 100 });
  report('the first search', searching[0], 'ms');
  report('searching', median(searching), 'ms', { atMost: 100 });
});

test('a key press in a note of a million characters', async ({ page }) => {
  const paragraph = `${'Some **plain** words of a sermon, as they might stand. '.repeat(7)}\n\n`;
  async function cost(title, count) {
    await openNew(page, title, paragraph.repeat(count));
    await editor(page).focus();
    await page.keyboard.press('Control+End');
    // Lets the parser reach the end, as it has by the time a writer gets there.
    await page.waitForTimeout(4000);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;
    const keys = 'and a few more words '.repeat(6);
    const before = await busy();
    await page.keyboard.type(keys, { delay: 40 });
    await saved(page);
    const spent = (await busy()) - before;
    await expect(editor(page)).toContainText(keys);
    return (spent * 1000) / keys.length;
  }
  await cost('Warming up', 3);
  const [short, long] = [await cost('Short', 3), await cost('Long', Math.ceil(1e6 / paragraph.length))];
  report("the page's work for each key in a short note, with drawing and saving", short, 'ms');
  report('the same in a million characters', long, 'ms');
  report('their ratio', long / short, '', { atMost: 2 });
});
