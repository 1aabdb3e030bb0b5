import { mkdirSync, writeFileSync } from 'node:fs';
import { button, call, downloaded, expect, open, test, topBox } from '../support/app.ts';
import { ABC, STANZAS } from '../support/hymns.ts';
import {
  act,
  backupBytes,
  bodyOf,
  choose,
  editor,
  file,
  openNew,
  restore,
  saved,
  storedText,
  submit,
} from '../support/note-pages.ts';
import { PNG } from '../support/pictures.ts';
import { wave } from '../support/sound.ts';

const importBytes = (page, files) =>
  page.evaluate(
    (files) =>
      window.lectern.importFiles(files.map(([name, bytes]) => new File([new Uint8Array(bytes)], name))),
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );

test('a dropped folder is one Bible, and the reader shows its introduction', async ({
  page,
  context,
  browserName,
}, info) => {
  test.skip(browserName !== 'chromium', 'Only the DevTools protocol can drop a real folder.');
  const folder = info.outputPath('Bible');
  mkdirSync(`${folder}/books`, { recursive: true });
  // A browser lists a folder a hundred entries at a time.
  for (let count = 0; count < 110; count++) writeFileSync(`${folder}/books/.${count}`, '');
  writeFileSync(`${folder}/books/jude.sfm`, '\\id JUD Folded\n\\ip A short letter.\n\\c 1\n\\v 25 Amen');
  writeFileSync(`${folder}/books/ruth.sfm`, '\\id RUT Folded\n\\c 1\n\\v 1 In the days');
  await open(page, '#/library');
  const devTools = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const drag = async (type, target) => {
    const { x, y } = await target.boundingBox();
    await devTools.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data });
  };
  await drag('dragEnter', topBox(page));
  await drag('dragOver', topBox(page));
  // Let go on first reaching another element, which has then heard `dragenter` but no `dragover`.
  await drag('drop', page.getByRole('heading', { level: 1 }));
  await expect(page.getByRole('heading', { name: 'Bible · 2 books · 2 verses' })).toBeVisible();
  await expect(page.getByText('The text stops at Ruth 1:1')).toBeVisible();
  await button(page, 'Add to the library').click();
  await expect(page.getByRole('link', { name: 'Open' })).toBeVisible();
  await open(page, '#/read/Jude.1?texts=folded');
  await expect(page.getByText('A short letter.')).toBeVisible();
});

test('a service takes its tunes, cue points and pictures to another device', async ({
  page,
  otherDevice,
}) => {
  await open(page, '#/present');
  const [{ id }] = await importBytes(page, { 'Morning.abc': ABC, 'Morning.wav': wave(4) });
  await call(page, 'notes.create', {
    title: 'Map',
    body: `![](data:image/png;base64,${PNG.toString('base64')})`,
  });
  await open(page, `#/hymns/${id}`);
  await page.locator('audio').evaluate((audio) => (audio.currentTime = 1));
  await page.getByLabel('Name of the next cue point').fill('2');
  await button(page, 'Add a cue point here').click();
  await expect(button(page, '0:01 2')).toBeVisible();
  await open(page, '#/present');
  for (const [kind, name] of [
    ['Hymn', 'Morning'],
    ['Note', 'Map'],
  ]) {
    await button(page, kind).click();
    await page.getByRole('dialog').getByRole('button', { name }).first().click();
    await expect(button(page, `Send ${name}`)).toBeVisible();
  }
  await button(page, 'More for this order of service').click();
  const { name, bytes } = await downloaded(page, button(page, 'Export with all it needs'));

  const there = await otherDevice();
  await open(there, '#/import');
  await there.locator('input[type=file][multiple]').setInputFiles(file(name, bytes));
  await there.getByRole('button', { name: /^Add .*to the library/ }).click();
  await there.getByRole('link', { name: 'Open' }).first().click();
  await button(there, 'Send Map').click();
  await expect(there.locator('figure.live img')).toBeVisible();
  await button(there, 'Send Morning').click();
  await expect(button(there, 'Play the tune')).toBeVisible();
  await open(there, `#/hymns/${id}`);
  await button(there, '0:01 2').click();
  await there.waitForFunction(() => document.querySelector('audio').currentTime > 1.3);
  await open(there, '#/present');
  await expect(there.locator('figure.live')).toContainText(STANZAS[2].lines[0]);
});

test('a CSV’s title and total stand around its table, and come and go in one step', async ({ page }) => {
  const id = await openNew(page, 'Gifts');
  await editor(page).click();
  await page.getByRole('combobox').first().fill('Edit or insert a table');
  await page.getByRole('option', { name: 'Edit or insert a table' }).first().click();
  const csv = Buffer.from('Advent;\nItem;Sum\nCafé;2\nTea;3\nTotal;5', 'latin1');
  await choose(page, button(page, 'Replace with a CSV file…'), file('a.csv', csv));
  await expect(page.getByText(/read as windows-1252.*above and below the table/)).toBeVisible();
  await expect
    .poll(async () => (await bodyOf(page, id)).trim())
    .toBe('Advent\n\n| Item | Sum |\n| --- | --- |\n| Café | 2 |\n| Tea | 3 |\n\nTotal: Sum 5');
  await button(page.getByRole('dialog'), 'Undo').click();
  await expect.poll(() => bodyOf(page, id)).toBe('');
});

test('readable notes that come into an encrypted notebook are told of until it is unlocked', async ({
  page,
  otherDevice,
}) => {
  await open(page, '#/notes');
  await button(page, 'New notebook…').click();
  await submit(page, { Name: 'Pastoral' });
  const before = await backupBytes(page);
  await button(page, 'New note').click();
  await editor(page).fill('In confidence');
  await saved(page);

  const there = await otherDevice({ hasClock: true });
  await open(there, '#/notes');
  await restore(there, before);
  await there.getByRole('link', { name: 'Pastoral' }).click();
  await act(there, 'Pastoral', 'Encrypt…');
  await submit(there, { 'New password': 'first', 'The same again': 'first' });
  await there.reload();
  await there.evaluate(() => window.lectern.ready);
  // The app begins to watch over the data a few seconds after it starts.
  await there.clock.fastForward(5000);
  await restore(there, await backupBytes(page));
  const notice = there.getByText('“Pastoral” is encrypted, but');
  await expect(notice).toBeVisible();
  await button(there, 'Go and unlock it').click();
  await there.getByLabel('Password', { exact: true }).fill('first');
  await button(there, 'Unlock').click();
  await expect.poll(() => storedText(there)).not.toContain('In confidence');
  await expect(notice).toBeHidden();
});
