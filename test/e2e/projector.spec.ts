import { expectAccessible } from '../support/access.ts';
import { button, call, command, downloaded, expect, open, test, writesEnded } from '../support/app.ts';
import { LINGERING_ABC, STANZAS } from '../support/hymns.ts';
import { act, editor, saved, submit } from '../support/note-pages.ts';
import { PNG } from '../support/pictures.ts';
import { openWall, pptxOf } from '../support/projector.ts';

const footer = (wall) => wall.locator('.slide footer').first();
const quickVerse = async (page, reference, action = 'Show') => {
  await page.getByLabel('Quick verse').fill(reference);
  await button(page, action).click();
};
const order = (page) => page.getByRole('list', { name: 'Order of service' }).locator('.title');
const addFile = (page, name, mimeType, bytes) =>
  page.locator('input[type=file][multiple]').setInputFiles({ name, mimeType, buffer: Buffer.from(bytes) });

test('the wall shows what is sent, steps from either tab, and survives the loss of either', async ({
  page,
  context,
}) => {
  await open(page, '#/present');
  await expect(page.getByText('No projector is open')).toBeVisible();
  const [wall] = await Promise.all([context.waitForEvent('page'), button(page, 'Open projector').click()]);
  await expect(page.getByText('Projector connected')).toBeVisible();
  await quickVerse(page, 'Ps 119:1-40');
  await expect(footer(wall)).toHaveText(/^Psalms? 119:1–\d+ · KJV$/);
  const first = await footer(wall).textContent();
  await expectAccessible(page);

  await page.keyboard.press('PageDown');
  await expect(footer(wall)).not.toHaveText(first);
  const second = await footer(wall).textContent();
  await wall.keyboard.press('PageUp');
  await expect(page.locator('.live footer')).toHaveText(first);
  await wall.keyboard.press('Space');
  await expect(page.locator('.live footer')).toHaveText(second);

  await open(page, '#/read/John.1');
  await expect(page.getByText('was the Word').first()).toBeVisible();
  await writesEnded(page);
  await expect(footer(wall)).toHaveText(second);
  await page.close();
  await wall.reload();
  await expect(footer(wall)).toHaveText(second);
  await wall.close();
  const again = await openWall(context);
  await expect(footer(again)).toHaveText(second);
  await again.keyboard.press('ArrowLeft');
  await expect(footer(again)).toHaveText(first);
});

test('black, clear, freeze, the verse being read, and the stage view', async ({ page, context }) => {
  const [wall, stage] = [await openWall(context), await openWall(context, '#/projector?stage=1')];
  await open(page, '#/present');
  await call(page, 'project', { text: 'kjv,wlc', ref: 'Ps.51.1-Ps.51.6' });
  await expect(wall.locator('[dir=rtl] .text').first()).toContainText(/ח.*נ.*נ.*י/);
  await expect(stage.getByText(/\d:\d\d/).first()).toBeVisible();
  await expect(stage.locator('.slide footer')).toHaveCount(2);
  await page.getByRole('group', { name: 'Verse being read' }).getByRole('button').first().click();
  await expect(wall.locator('.marked').first()).toContainText('Have mercy');

  await button(page, 'Black').click();
  await expect(wall.locator('.black')).toBeVisible();
  await button(page, 'Clear').click();
  await expect(wall.locator('.black')).toBeHidden();
  await expect(wall.locator('.words')).toBeHidden();
  await button(page, 'Clear').click();
  await button(page, 'Freeze').click();
  await quickVerse(page, 'Jn 11:35');
  await expect(page.getByRole('group', { name: 'Slides on the screen' })).toContainText('Jesus wept');
  await expect(footer(wall)).toContainText('51:1');
  await button(page, 'Freeze').click();
  await expect(wall.getByText('Jesus wept')).toBeVisible();

  await expect(call(page, 'project', { text: 'kjv', ref: 'John.99.1' })).rejects.toThrow(/John/);
  await expect(wall.getByText('Jesus wept')).toBeVisible();
  await call(page, 'project', null);
  await expect(wall.locator('.words')).toHaveCount(0);
});

test('of two operators, one is in charge', async ({ page, context }) => {
  const other = await context.newPage();
  const waits = (tab) => tab.getByText('Another tab is in charge');
  await open(page, '#/present');
  await quickVerse(page, 'Jn 11:35');
  await open(other, '#/present');
  await button(other, 'Take charge here').click();
  await expect(waits(page)).toBeVisible();
  await expect(waits(other)).toBeHidden();
  await expect(other.locator('.live')).toContainText('Jesus wept');
  await other.close();
  await expect(waits(page)).toBeHidden();
});

test('a service is put in order, run through, printed, and opened on another device', async ({
  page,
  context,
  otherDevice,
}) => {
  const printer = await context.newPage();
  await printer.setContent('<h1>One</h1><h1 style="break-before: page">Two</h1>');
  const wall = await openWall(context);
  await open(page, '#/present');
  await call(page, 'notes.create', { title: 'Notices', body: '# Tea\n\nAfter the <b>service</b>.' });
  await quickVerse(page, 'Jn 11:35', 'Add');
  await button(page, 'Note').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Notices' }).click();
  await addFile(page, 'hymn.pptx', '', pptxOf(['<a:p><a:r><a:t>Sing on</a:t></a:r></a:p>']));
  await expect(order(page)).toHaveCount(3);
  await addFile(page, 'sheet.pdf', 'application/pdf', await printer.pdf());
  await expect(order(page)).toHaveCount(4);
  await addFile(page, 'broken.png', 'image/png', 'not a picture');
  await expect(page.getByText('broken.png is damaged')).toBeVisible();
  await page.getByRole('button', { name: /^Move Notices/ }).hover();
  await page.mouse.down();
  await page.getByRole('button', { name: /^Move John/ }).hover({ force: true });
  // The stored order changes in the middle of the drag.
  await addFile(page, 'dot.png', 'image/png', PNG);
  await expect(order(page)).toHaveCount(5);
  await page.mouse.up();
  await expect(order(page).first()).toHaveText('Notices');
  await writesEnded(page);

  await order(page).nth(1).click();
  await expect(page.getByRole('group', { name: 'Preview: John 11:35' })).toBeVisible();
  await expect(wall.locator('.words')).toHaveCount(0);
  await page.reload();
  await button(page, 'Send Notices').click();
  await expect(wall.locator('.text')).toHaveText(['Tea', 'After the <b>service</b>.']);
  for (const next of [
    wall.getByText('Jesus wept'),
    wall.getByText('Sing on'),
    wall.getByAltText('1'),
    wall.getByAltText('2'),
  ]) {
    await wall.keyboard.press('PageDown');
    await expect(next).toBeVisible();
  }

  await page.evaluate(() => (window.print = () => (window.hasPrinted = true)));
  await button(page, 'More for this order of service').click();
  await button(page, 'Print the slides, or save as PDF').click();
  await page.waitForFunction(() => window.hasPrinted);
  await expect(page.locator('.print-sheet .slide')).toHaveCount(6);

  await button(page, 'More for this order of service').click();
  const { name, bytes } = await downloaded(page, button(page, 'Export with all it needs'));
  const elsewhere = await otherDevice();
  await open(elsewhere, '#/present');
  await elsewhere.evaluate(
    ([name, bytes]) => window.lectern.importFiles([new File([new Uint8Array(bytes)], name)]),
    [name, [...bytes]],
  );
  await expect(order(elsewhere)).toHaveText(await order(page).allTextContents());
  await button(elsewhere, 'Send Notices').click();
  await expect(elsewhere.locator('figure.live')).toContainText('Tea');
});

test('a video plays on the wall and is paused from the desk', async ({ page, context }) => {
  await open(page, '#/present');
  const bytes = await page.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const painter = setInterval(() => canvas.getContext('2d').fillRect(0, 0, Math.random() * 99, 99), 30);
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
    recorder.start();
    setTimeout(() => recorder.stop(), 3000);
    const { data } = await new Promise((ended) => (recorder.ondataavailable = ended));
    clearInterval(painter);
    return [...new Uint8Array(await data.arrayBuffer())];
  });
  const wall = await openWall(context);
  await addFile(page, 'film.webm', 'video/webm', bytes);
  await page.getByRole('button', { name: 'Send film' }).click();
  await wall.waitForFunction(() => document.querySelector('video')?.currentTime > 0);
  await button(page, 'Pause').click();
  await expect(wall.locator('video')).toHaveJSProperty('paused', true);
});

test('a note, a matrix and a chart are sent from where they are', async ({ page, context }) => {
  const wall = await openWall(context);
  await open(page, '#/settings');
  const id = await call(page, 'notes.create', { title: 'Sermon', body: 'First.\n\nSecond.\n\nThird.' });
  await open(page, `#/notes/${id}`);
  await editor(page).getByText('Second.').click();
  await command(page, 'Project a paragraph at a time');
  await expect(wall.locator('.dim')).toHaveText(['Second.']);
  await wall.keyboard.press('PageDown');
  await expect(wall.locator('.dim')).toHaveText(['First.', 'Third.']);

  const picture = () => wall.locator('.content img').evaluate((image) => image.naturalWidth && image.src);
  await open(page, '#/matrix?text=koren&mark=תורה,5,50');
  await page.getByRole('button', { name: /export/i }).click();
  await button(page, 'Project this matrix live').click();
  await expect.poll(picture).toBeTruthy();
  const before = await picture();
  await button(page, 'Wider rows').click();
  await expect.poll(picture).not.toBe(before);
  await call(page, 'project', { text: 'kjv', ref: 'John.11.35' });
  await button(page, 'Wider rows').click();
  await page.waitForTimeout(400);
  await expect(wall.getByText('Jesus wept')).toBeVisible();

  await open(page, '#/analysis?tool=table&text=koren');
  await page.getByRole('button', { name: /chart/i }).first().click();
  await button(page, 'Project').click();
  await expect.poll(picture).toBeTruthy();
});

test('an encrypted note is not sent, even while it is open', async ({ page, context }) => {
  const wall = await openWall(context);
  await open(page, '#/notes');
  await button(page, 'New notebook…').click();
  await submit(page, { Name: 'Pastoral' });
  await button(page, 'New note').click();
  await editor(page).fill('In confidence');
  await saved(page);
  await act(page, 'Pastoral', 'Encrypt…');
  await submit(page, { 'New password': 'first', 'The same again': 'first' });
  await editor(page).click();
  await command(page, 'Project as slides');
  await expect(page.getByText('Encrypted notes and secrets are never sent')).toBeVisible();
  await expect(wall.locator('.words')).toHaveCount(0);
});

test('a hymn goes up in its order, and follows the player from either tab', async ({ page, context }) => {
  const wall = await openWall(context);
  await open(page, '#/present');
  const [{ id }] = await page.evaluate(
    (abc) => window.lectern.importFiles([new File([abc], 'a.abc')]),
    LINGERING_ABC,
  );
  await button(page, 'Hymn').click();
  await page.getByRole('dialog').getByLabel('Find').fill('rivers run by day');
  await page.getByRole('dialog').getByRole('button', { name: 'Morning' }).click();
  await button(page, 'Send Morning').click();
  await expect(wall.locator('.text')).toHaveText(STANZAS[0].lines);
  await expect(footer(wall)).toContainText('Lectern');
  const slides = page.getByRole('group', { name: 'Slides on the screen' }).locator('strong');
  await expect(slides).toHaveText(['1', 'Refrain', '2', 'Refrain']);
  await button(page, 'Play the tune').click();
  await expect(wall.locator('.text')).toHaveText(STANZAS[1].lines);
  await button(page, 'Pause').click();

  const other = await context.newPage();
  await open(other, `#/hymns/${id}`);
  await button(other, 'Project').click();
  await expect(wall.locator('.text')).toHaveText(STANZAS[0].lines);
  await button(other, 'Play from stanza 2').click();
  await expect(wall.locator('.text')).toHaveText(STANZAS[2].lines);
});

test('a passage that sounds marks its verse on the wall', async ({ page, context }) => {
  const wall = await openWall(context);
  await open(page, '#/chant?text=wlc&ref=Ps.51.3');
  await call(page, 'project', { text: 'kjv', ref: 'Ps.51' });
  await button(page, 'Play').click();
  await expect(wall.locator('.marked')).toContainText('Have mercy');
});
