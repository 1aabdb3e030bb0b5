import { downloaded, expect, open, test } from '../support/app.ts';

const MARKED = '#/matrix?text=koren&mark=תורה,5,50';
const canvas = (page) => page.getByRole('application');

/** Where the first mark's colour lies on the canvas. */
const markedBox = (page) =>
  canvas(page).evaluate((element) => {
    const { data, width } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    const [xs, ys] = [new Set(), new Set()];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] !== 0xe6 || data[at + 1] !== 0x9f || data[at + 2] !== 0) continue;
      xs.add((at / 4) % width);
      ys.add(Math.floor(at / 4 / width));
    }
    return { x: Math.min(...xs), y: Math.min(...ys), width: xs.size, height: ys.size };
  });

async function openMarked(page) {
  await open(page, MARKED);
  await expect.poll(async () => (await markedBox(page)).width).toBeGreaterThan(0);
  return markedBox(page);
}

test('a word stands upright at its skip; a tap names its word, and leads to the reader and back', async ({
  page,
}) => {
  const box = await openMarked(page);
  expect(Math.round(box.height / box.width)).toBe(4);
  await canvas(page).click({ position: { x: box.x + 15, y: box.y + 50 } });
  await expect(page.getByRole('status')).toContainText(/Genesis 1:2 letter\s55/);
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('status')).toContainText(/letter\s105/);
  await page.getByRole('button', { name: 'Read here' }).click();
  await expect(page).toHaveURL(/read\/Gen\.1\.4\?texts=koren,kjv/);
  await page.getByRole('link', { name: 'Show in the letter matrix' }).click();
  await expect(page.getByRole('status')).toContainText('Genesis 1:4');
});

test('pans by dragging and zooms by pinching', async ({ page }) => {
  const before = await openMarked(page);
  await page.mouse.move(600, 400);
  await page.mouse.down();
  await page.mouse.move(300, 500, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await markedBox(page)).x).toBe(before.x - 300);

  const session = await page.context().newCDPSession(page);
  const touch = (type, spread) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: spread
        ? [
            { x: 760 - spread, y: 380 },
            { x: 760 + spread, y: 380 },
          ]
        : [],
    });
  await touch('touchStart', 60);
  await touch('touchMove', 90);
  await touch('touchEnd');
  await expect.poll(async () => (await markedBox(page)).width / before.width).toBeCloseTo(1.5, 0);
});

test('changes its width, marks another word, and exports what is in view', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const upright = await openMarked(page);
  await page.getByRole('button', { name: 'Wider rows' }).click();
  await expect.poll(async () => (await markedBox(page)).width).toBeGreaterThan(3 * upright.width);
  await page.getByRole('button', { name: 'Mark a word' }).click();
  await page.keyboard.type('alhyM');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /אלהים.*skip 1$/ })).toBeVisible();

  const choose = async (name) => {
    await page.getByRole('button', { name: /Copy, export or print/ }).click();
    return page.getByRole('button', { name, exact: true });
  };
  await (await choose('Copy as text')).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('ש  י [ת]');
  const svg = await downloaded(page, await choose('Export as SVG'));
  expect(svg.bytes.toString().match(/fill="#e69f00"/g)).toHaveLength(5);
  const png = await downloaded(page, await choose('Export as PNG'));
  expect(png.bytes.subarray(1, 4).toString()).toBe('PNG');
  expect(png.bytes.length).toBeGreaterThan(20_000);
  await page.evaluate(() => (window.print = () => {}));
  await (await choose('Print')).click();
  await expect(page.locator('.print-sheet > svg path')).toHaveCount(11);
});

test('opens with no search, and refuses a mark that the text does not spell', async ({ page }) => {
  await open(page, '#/matrix?mark=תורה,6,50');
  await expect(page.getByRole('alert')).toContainText('does not have “תורה”');
  await page.getByLabel('Go to', { exact: true }).fill('Deut 6:4');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toContainText('Deuteronomy 6:4');
});
