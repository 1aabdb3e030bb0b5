import { expectAccessible } from '../support/access.ts';
import { button, call, downloaded, expect, open, test } from '../support/app.ts';
import { PNG } from '../support/pictures.ts';
import {
  act,
  append,
  bodyOf,
  choose,
  editor,
  file,
  openNew,
  saved,
  submit,
  titles,
} from '../support/note-pages.ts';

test('writes, links, finds, exports and bins notes in a notebook', async ({ page }) => {
  await open(page, '#/notes');
  const other = await call(page, 'notes.create', { title: 'Lent', body: 'Ashes' });
  await button(page, 'New notebook…').click();
  await submit(page, { Name: 'Sermons' });
  await button(page, 'New note').click();
  await expect(page.getByLabel('Title', { exact: true })).toBeFocused();
  await page.keyboard.type('Advent\nRead John 3:16 and [[Le');
  await page.getByRole('option', { name: 'Lent' }).click();
  await page.keyboard.type('\n- [ ] Print due:2020-01-05 @organist\nRing\n\nשלום');
  await page.getByLabel('Tags', { exact: true }).fill('winter');
  await choose(page, button(page, 'Attach a file or picture'), file('map.png', PNG, 'image/png'));
  await page.getByLabel('Width of the picture').fill('200');
  await page.getByRole('checkbox', { name: 'Done' }).last().check();
  await saved(page);
  const id = /notes\/(\w+)/.exec(page.url())[1];
  expect(await bodyOf(page, id)).toMatch(
    /\[Lent\]\(#\/notes\/\w+\)\n- \[ \] Print .*\n- \[x\] Ring\n+שלום!\[map.png\|200\]/,
  );
  await expectAccessible(page);
  await page.locator('.cm-reference').click();
  await expect(page.locator('.link-card')).toContainText('God so loved');

  await act(page, 'Advent', 'Export, print or share…');
  await page.getByLabel('Format', { exact: true }).selectOption('html');
  expect(String((await downloaded(page, button(page, 'Export'))).bytes)).toMatch(
    /<img src="data:image\/png[^>]*width="200"/,
  );

  await open(page, `#/notes/${other}`);
  await expect(editor(page)).toHaveText('Ashes');
  await page.getByLabel('Title', { exact: true }).fill('Fasting');
  await page.getByRole('searchbox', { name: 'Find in notes' }).fill('tag:winter AND file:map print');
  await expect(page.getByText('1 note', { exact: true })).toBeVisible();
  await expect(page.locator('li mark')).toHaveText('Print');
  await expect.poll(() => bodyOf(page, id)).toContain(`[Fasting](#/notes/${other})`);

  await open(page, '#/agenda?person=organist');
  await expect(page.locator('.task')).toHaveText(/Print\s*Overdue/);
  await page.getByRole('checkbox', { name: 'Print' }).click();
  await expect.poll(() => bodyOf(page, id)).toContain('- [x] Print');

  await open(page, '#/notes');
  await page.getByRole('link', { name: 'Sermons', exact: true }).click();
  await act(page, 'Sermons', 'Move, copy or merge…');
  await page.getByLabel('What to do').selectOption('copy');
  await submit(page);
  expect(await titles(page)).toEqual(['Advent', 'Advent', 'Fasting']);
  await act(page, 'Sermons (copy)', 'Move to the bin');
  await page.getByRole('link', { name: 'Bin', exact: true }).click();
  await button(page, 'Empty the bin…').click();
  await submit(page);
  expect(await titles(page)).toEqual(['Advent', 'Fasting']);
  await open(page, `#/notes/${id}`);
  await expect(page.getByRole('img', { name: 'map.png' })).toHaveAttribute('src', /^blob:/);
});

test('keeps a task grid, versions and a read-only lock, and merges notes, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const first = 'A long paragraph that will be cut by mistake. '.repeat(4);
  const id = await openNew(page, 'Retreat', first);
  await editor(page).fill('oops');
  await act(page, 'Retreat', 'Earlier versions');
  await button(page, 'Go back to this version').click();
  await expect(editor(page)).toHaveText(first);
  await act(page, 'Retreat', 'Task grid');
  await button(page, 'Add a task').click();
  await act(page, 'row 1', 'Add a subtask');
  await page.getByLabel('Task, row 2').fill('=Book the hall');
  await page.getByLabel('Start, row 2').fill('2027-02-25');
  await expect(page.getByLabel('Start, row 1')).toHaveValue('2027-02-25');
  await page.getByLabel('Days, row 2').fill('3');
  await button(page, 'Shift all dates…').click();
  await submit(page);
  await expect(page.getByLabel('Due, row 1')).toHaveValue('2027-03-06');
  await expectAccessible(page);
  await button(page, 'Export the tasks').click();
  expect(String((await downloaded(page, button(page, 'For a spreadsheet (CSV)'))).bytes)).toContain(
    "'=Book the hall,To do,2027-03-04,2027-03-06,3",
  );

  await act(page, 'Retreat', 'Make read-only');
  await expect(page.getByText('is read-only')).toBeVisible();
  await append(page, 'no');
  await button(page, 'Allow changes').click();
  await openNew(page, 'Meals', 'Soup');
  await act(page, 'Meals', 'Move, copy or merge…');
  await page.getByLabel('What to do').selectOption('merge');
  // Notes that arrive meanwhile, as by a sync, do not change what was chosen.
  await page.getByLabel('Into').selectOption(id);
  await call(page, 'notes.create', { title: 'A newcomer', body: '' });
  await expect(page.getByLabel('Into')).toContainText('A newcomer');
  await submit(page);
  expect(await bodyOf(page, id)).toBe(`${first}\n\n## Meals\n\nSoup`);
});

test('joins notes, highlights and glosses to the text, in every version', async ({ page }) => {
  const cell = (kjv, text) => page.locator(`[data-kjv="${kjv}"] [data-text="${text}"]`);
  await open(page, '#/notes');
  await call(page, 'notes.create', { title: 'Citing', body: 'See Mal 4:1.' });
  await open(page, '#/read/Mal.3.19?texts=wlc,kjv');
  await cell('Mal.4.1', 'wlc').locator('[data-w="2"]').click();
  await page.getByLabel('Your gloss', { exact: true }).fill('daylight');
  await expect(cell('Mal.4.5', 'wlc').getByRole('link', { name: /daylight/ })).toBeVisible();
  await button(page, 'Highlight this word…').click();
  await submit(page);
  await expect(cell('Mal.4.1', 'wlc').locator('.tinted')).toHaveCount(1);
  await expect(cell('Mal.4.1', 'kjv').locator('.tinted').first()).toBeVisible();
  await button(page, 'Write a note on this word').click();
  await append(page, 'The oven');
  await saved(page);
  await page.reload();
  await open(page, '#/read/Mal.4.1?texts=kjv,wlc');
  await expect(cell('Mal.4.1', 'kjv').getByRole('link', { name: /^Note: Malachi 3:19/ })).toBeVisible();
  await open(page, '#/verse-notes/Mal.4.1');
  await expect(page.getByText('The oven')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Citing' })).toBeVisible();
  await call(page, 'notes.create', { title: 'Later', body: 'Also Mal 4:1-2.' });
  await expect(page.getByRole('link', { name: 'Later' })).toBeVisible();
  await expectAccessible(page);

  await open(page, '#/els?text=koren&range=Gen&word=תורה&min=50&max=50');
  await button(page, 'Save, export or print this list').click();
  await button(page, 'Put in a note…').click();
  await button(page, 'Citing').click();
  await button(page, 'Open').click();
  expect(await bodyOf(page, (await call(page, 'notes.list'))[0].id)).toMatch(
    /\| Genesis 1:1[^]*\]\(#\/els\?/,
  );
});

test('imports files as notes once, and never runs script in them', async ({ page }) => {
  const body = [
    '<script>window.ran = 1</script> <img src=x onerror="window.ran = 1">',
    '[one](javascript:window.ran=1) [two](data:text/html,x) ![x" onerror="window.ran=1](attachment:0)',
  ].join('\n\n');
  await open(page, '#/notes');
  for (let time = 0; time < 2; time++) {
    await button(page, 'More ways to add').click();
    await button(page, 'Import notes…').click();
    await choose(page, button(page, 'Choose files'), [
      file('a.md', `---\ntitle: <img src=x onerror=ran=1>\n---\n${body}`),
      file('b.txt', Buffer.from('\ufeffשלום\r\n', 'utf16le')),
    ]);
    await submit(page);
  }
  expect(await titles(page)).toEqual(['<img src=x onerror=ran=1>', 'b']);
  await page.getByRole('link', { name: /^<img/ }).click();
  await button(page, 'Writing tools').click();
  await button(page, 'Finished page').click();
  await expect(page.locator('.rendered-note')).toContainText('<script>window.ran = 1</script>');
  await expect(page.locator('.rendered-note :is(script, img, a)')).toHaveCount(0);
  await editor(page)
    .getByText('one', { exact: true })
    .click({ modifiers: ['Control'] });
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect(call(page, 'notes.create', { title: 1 })).rejects.toThrow('that are text');
  await expect(call(page, 'notes.get', 'nothing')).rejects.toThrow('no note');
});
