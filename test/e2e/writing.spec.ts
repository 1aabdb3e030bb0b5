import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from '../support/access.ts';
import {
  button,
  call,
  command,
  downloaded,
  expect,
  open,
  test,
  topBox,
  writesEnded,
} from '../support/app.ts';
import { act, bodyOf, choose, file, storedText, submit } from '../support/note-pages.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const text = (page) => page.locator('.cm-content');
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function openNote(page, body) {
  await open(page, '#/settings');
  const id = await call(page, 'notes.create', { title: 'Sermon', body });
  await page.goto(`./#/notes/${id}`);
  await text(page).focus();
  await page.keyboard.press('Control+Home');
  return { id, holds: (wanted) => expect.poll(() => bodyOf(page, id)).toBe(wanted) };
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('sections move by key and by command, undo in one step, and take a new key', async ({ page }) => {
  const [first, second] = ['# One\n\nalpha\n\n## Sub', '# Two\n\nbeta'];
  const body = `${first}\n\n${second}`;
  const { holds } = await openNote(page, body);
  await press(page, 'Alt+Shift+ArrowDown');
  await holds(`${second}\n\n${first}`);
  await press(page, 'Control+z');
  await holds(body);

  await command(page, 'Change keyboard shortcuts');
  await page.getByRole('button', { name: 'Number the headings' }).click();
  await press(page, 'Control+b');
  await expect(page.getByText('was the shortcut of “Bold”')).toBeVisible();
  await writesEnded(page);
  await expectAccessible(page);
  await page.reload();
  await text(page).focus();
  await topBox(page).fill('number the head');
  await expect(page.getByRole('option', { name: 'Number the headings' })).toContainText('Ctrl B');
  await topBox(page).fill('');
  await text(page).focus();
  await press(page, 'Control+Home', 'Control+b');
  await holds('# 1. One\n\nalpha\n\n## 1.1. Sub\n\n# 2. Two\n\nbeta');
  await press(page, 'Control+z', 'Control+Alt+-');
  await expect(text(page)).not.toContainText('alpha');
  await press(page, 'Control+Alt+]');
  await expect(text(page)).toContainText('alpha');
  await press(page, 'Control+Alt+[');
  await expect(text(page)).not.toContainText(/alpha|beta/);
  await press(page, 'Control+Alt+]');

  await command(page, 'Outline');
  const panel = page.getByRole('region', { name: 'Outline' });
  await expect(button(panel, 'Sub')).toBeVisible();
  await panel.getByLabel('Levels shown').selectOption('1');
  await expect(button(panel, 'Sub')).toBeHidden();
  await button(panel, 'One').click();
  await press(page, 'Control+Alt+x');
  await holds(second);
  await expect.poll(() => clipboard(page)).toBe(`${first}\n\n`);
  await press(page, 'Control+End', 'Control+Alt+c');
  await expect.poll(() => clipboard(page)).toBe(`${first}\n\nbeta`);
  await press(page, 'Control+F2');
  await page.getByRole('dialog').getByLabel('Name').fill('Climax');
  await press(page, 'Enter');
  await expect(button(panel, 'Climax')).toBeVisible();
  await expectAccessible(page);
});

test('macros, snippets, cursors and blocks', async ({ page }) => {
  await open(page, '#/read/John.11.35');
  await expect(page.getByText('Jesus wept.')).toBeVisible();
  const { id, holds } = await openNote(page, 'one a\ntwo b\nsix c\n');
  await press(page, 'Control+Alt+r');
  await expect(page.getByText('Recording a macro')).toBeVisible();
  await press(page, 'Control+Shift+ArrowRight', 'Control+b', 'End', '!', 'ArrowRight', 'Control+Alt+r');
  await command(page, 'Save or repeat a macro');
  await page.getByLabel('Save the last recording as').fill('Stress');
  await press(page, 'Enter');
  await page.getByLabel('Times to play').fill('2');
  await button(page, 'Play the macro Stress').click();
  await holds('**one** a!\n**two** b!\n**six** c!\n');
  await press(page, 'Control+z');
  await holds('**one** a!\ntwo b\nsix c\n');

  await page.evaluate(() => navigator.clipboard.writeText('1\n2'));
  await press(page, 'Control+Alt+v');
  await holds('**one** a!\n1two b\n2six c\n');
  await press(page, 'Control+Alt+ArrowDown', 'x', 'Control+]');
  await holds('**one** a!\n    x1two b\n    x2six c\n');
  await press(page, 'Control+[');
  await command(page, 'Return to one cursor');
  await press(page, 'Control+d', 'y');
  await holds('**one** a!\ny b\nx2six c\n');

  await command(page, 'Edit snippets');
  await page.getByRole('dialog').getByLabel('Name').fill('head');
  await page.getByRole('dialog').getByLabel('Text').fill('$title ($cursor) $verse $verseText');
  await button(page, 'Add').click();
  await expect(button(page, 'Edit head')).toBeVisible();
  await press(page, 'Escape');
  await text(page).focus();
  await press(page, 'Control+a', '/', 'h');
  await page.getByRole('option', { name: '/head' }).click();
  await holds('Sermon () John 11:35 Jesus wept.');
  await press(page, 'Control+;');
  await expect.poll(() => bodyOf(page, id)).toMatch(/^Sermon \(\w+ \d+, \d{4}\) John 11:35 Jesus wept\.$/);
  await command(page, 'Insert the time');
  await expect.poll(() => bodyOf(page, id)).toMatch(/\d:\d\d\s[AP]M\) /);
});

test('a table is pasted, sorted, summed and saved as CSV', async ({ page }) => {
  const { holds } = await openNote(page, 'Gifts');
  await button(page, 'Edit or insert a table…').click();
  await expect(page.getByLabel('Heading of column 1')).toBeFocused();
  await page.evaluate(() => navigator.clipboard.writeText('Fund\tSum\nRoof\t10,5\n=A1\t9,25\n'));
  await press(page, 'Control+v');
  await page.getByLabel('Row 1, column 3').pressSequentially('a | b');
  await page.getByLabel('Row 1, column 2').focus();
  await button(page, 'Column').click();
  await button(page, 'Sort rows by this column, ascending').click();
  await page.getByLabel('Total of column 2').selectOption('Sum');
  await expect(page.locator('tfoot')).toContainText('19,75');
  await page.getByLabel('Find in the table').fill('roof');
  await expect(page.getByText('1 cell')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Spreadsheet').click();
  const { bytes } = await downloaded(page, button(page, 'Download as CSV'));
  expect(String(bytes)).toBe('\ufeffFund,Sum,\r\n\'=A1,"9,25",\r\nRoof,"10,5",a | b\r\n');
  const sorted =
    'Gifts\n\n| Fund | Sum |  |\n| --- | --- | --- |\n| =A1 | 9,25 |  |\n| Roof | 10,5 | a \\| b |\n';
  await holds(sorted);

  await choose(page, button(page, 'Replace with a CSV file…'), file('a.csv', 'x;y\n1,5;2'));
  await holds('Gifts\n\n| x | y |\n| --- | --- |\n| 1,5 | 2 |\n');
  await button(page.getByRole('dialog'), 'Undo').click();
  await holds(sorted);
});

test('works are imported, cited, explained, exported and printed', async ({ page }) => {
  const { id } = await openNote(page, 'H430 and John 11:35 {Nobody}\n\n```js\nreturn 1\n```\n\nSee ');
  await command(page, 'Edit the bibliography');
  await choose(
    page,
    button(page, 'Import BibTeX…'),
    file('a.bib', '@book{c, author={Calvin, John}, title={Institutes}, year=1559}'),
  );
  await expect(page.getByText('1 work was added.')).toBeVisible();
  await button(page, 'Add a work').click();
  await page.getByLabel('Key', { exact: true }).fill('calvin 1559');
  await expect(page.getByText('Another work has this key.')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Escape');
  await text(page).focus();
  await press(page, 'Control+End', '{', 'c');
  await page.getByRole('option', { name: 'Calvin 1559' }).click();
  await press(page, 'Shift+F1');
  await expect(page.locator('.cm-meaning')).toContainText('John Calvin, Institutes, 1559');
  await press(page, 'ArrowLeft');
  await page
    .locator('.cm-line')
    .first()
    .hover({ position: { x: 20, y: 12 } });
  await expect(page.locator('.cm-meaning', { hasText: 'H430' })).toContainText('God');
  const colourOf = (word) =>
    text(page)
      .getByText(word, { exact: true })
      .evaluate((span) => getComputedStyle(span).color);
  expect(await colourOf('return')).not.toBe(await colourOf('1'));
  await command(page, 'Check and compile the citations');
  await expect(page.getByText('No work has these keys: Nobody.')).toBeVisible();
  await press(page, 'Escape');

  await command(page, 'Export or print as a document');
  await page.getByLabel('Write out cited Bible passages').check();
  const { name, bytes } = await downloaded(page, button(page, 'Download'));
  const parts = unzipSync(bytes);
  expect(name).toBe('Sermon.docx');
  expect(strFromU8(parts['word/footnotes.xml'])).toContain('Jesus wept.');
  expect(strFromU8(parts['word/document.xml'])).toContain('Bibliography');
  await expect(page.getByText('left as typed: Nobody')).toBeVisible();

  await page.evaluate(() => (window.print = () => undefined));
  await command(page, 'Export or print as a document');
  await button(page, 'Print or PDF').click();
  await expect(page.locator('.print-sheet')).toContainText('John Calvin, Institutes, 1559');

  const exported = (format) =>
    page.evaluate(
      async ([id, format]) => (await window.lectern.notes.export(id, format)).text(),
      [id, format],
    );
  const picture = await page.evaluate(() => document.createElement('canvas').toDataURL('image/webp'));
  const pictured = await call(page, 'notes.create', { title: 'Map', body: `![Map|100](${picture})` });
  expect(
    await page.evaluate(async (id) => (await window.lectern.notes.export(id, 'html')).text(), pictured),
  ).toMatch(/<img src="data:image\/png;[^"]+" alt="Map" width="100">/);
  expect(await exported('md')).toContain('See {Calvin 1559}');
  expect(await exported('html')).toContain('<em>Institutes</em>');
  await expect(exported('pdf')).rejects.toThrow('There is no format “pdf”');
});

test('the aids to style and sight', async ({ page }) => {
  const { holds } = await openNote(page, 'Grace abounds. Such grace is free.');
  await command(page, 'Counts and style');
  await expect(page.getByRole('row', { name: 'Words' })).toContainText('6');
  await page.getByLabel('Mark words that repeat').check();
  await expect(page.locator('.cm-repeated')).toHaveText(['Grace', 'grace']);
  await command(page, 'Keyword colours');
  await page.getByRole('dialog').getByLabel('Words').fill('free, c++');
  await press(page, 'Enter');
  await expect(page.locator('.cm-keyword')).toHaveText('free');
  await press(page, 'Escape');
  await command(page, 'Show or hide line numbers');
  await expect(page.locator('.cm-lineNumbers')).toBeVisible();
  await command(page, 'Go to a line');
  await expect(page.locator('.cm-panels input[name=line]')).toBeFocused();
  await press(page, 'Escape');
  await command(page, 'Focus mode');
  await expect
    .poll(() => page.locator('.cm-editor').boundingBox())
    .toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await button(page, 'Leave focus mode').click();

  await press(page, 'Control+f');
  await page.locator('.cm-search [name=re]').check();
  await page.locator('.cm-search [name=replace]').first().pressSequentially('$1y');
  await page.locator('.cm-search [name=search]').pressSequentially('(g)race');
  await expect(page.locator('.cm-searchMatch')).toHaveCount(2);
  await page.locator('.cm-search [name=replaceAll]').click();
  await holds('Gy abounds. Such gy is free.');
  await button(page, 'Word frequencies of this note').click();
  await expect(page.getByRole('gridcell', { name: 'abounds' })).toBeVisible();
});

test('a replace across notes is previewed and undone as a whole, and a runaway is stopped', async ({
  page,
}) => {
  await open(page, '#/settings');
  const bodies = ['Jn 3,16 and Jn 1,1', `Ps 23,1\n\n${'a'.repeat(60)}!`];
  const ids = await Promise.all(
    bodies.map((body, index) => call(page, 'notes.create', { title: `Note ${index}`, body })),
  );
  const all = () => Promise.all(ids.map((id) => bodyOf(page, id)));
  await page.goto(`./#/replace?regex=1&q=${encodeURIComponent('(\\d),(\\d)')}&with=$1:$2`);
  await page.getByRole('checkbox', { name: /and Jn 1,1 ?1:1$/ }).uncheck();
  await expectAccessible(page);
  await button(page, 'Replace 2 matches').click();
  await expect.poll(all).toEqual(['Jn 3:16 and Jn 1,1', bodies[1].replace(',', ':')]);
  await button(page, 'Undo the last replacement').click();
  await expect.poll(all).toEqual(bodies);
  await page.getByLabel('Find', { exact: true }).fill('(a+)+$');
  await button(page, 'Preview').click();
  await expect(page.getByRole('alert')).toContainText('stopped after 5 seconds', { timeout: 10_000 });
});

test('a file is found in its folder, edited, and saved in place as it was encoded', async ({ page }) => {
  await open(page, '#/files');
  const latin = (words) => [...Buffer.from(words, 'latin1')];
  await page.evaluate(async (bytes) => {
    const folder = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle('talks', { create: true });
    window.handle = await (
      await folder.getDirectoryHandle('old', { create: true })
    ).getFileHandle('a.txt', { create: true });
    const stream = await window.handle.createWritable();
    await stream.write(new Uint8Array(bytes));
    await stream.close();
    window.showDirectoryPicker = async () => folder;
  }, latin('Grüße\r\nfür alle\r\n'));
  const stored = () =>
    page.evaluate(async () => [...new Uint8Array(await (await window.handle.getFile()).arrayBuffer())]);
  await button(page, 'Search a folder…').click();
  await page.getByLabel('Find', { exact: true }).fill('FÜR');
  await press(page, 'Enter');
  await expect(page.getByText('talks/old/a.txt')).toBeVisible();
  await page.getByRole('button', { name: 'für alle' }).click();
  await expect(text(page)).toBeFocused();
  await page.keyboard.insertText('schön\n');
  await press(page, 'Control+s');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  expect(await stored()).toEqual(latin('Grüße\r\nschön\r\nfür alle\r\n'));
  await expectAccessible(page);
  await page.keyboard.insertText('א');
  await press(page, 'Control+s');
  await expect(page.getByText('cannot be written in windows-1252')).toBeVisible();
  await button(page, 'Close the file').click();
  await button(page, 'Discard the changes').click();
  expect(await stored()).toEqual(latin('Grüße\r\nschön\r\nfür alle\r\n'));
});

test('the tools keep nothing of an encrypted note', async ({ page }) => {
  const { holds } = await openNote(page, 'Xsecret ');
  await act(page, 'Sermon', 'Encrypt…');
  await submit(page, { 'New password': 'first', 'The same again': 'first' });
  await call(page, 'notes.create', { title: 'Open', body: 'Xcontrol' });
  await text(page).focus();
  await press(page, 'Control+End', 'Control+Alt+r');
  await page.keyboard.insertText('Xtyped');
  await press(page, 'Control+Alt+r');
  await holds('Xsecret Xtyped');
  await command(page, 'Save or repeat a macro');
  await expect(page.getByText('so it cannot be saved')).toBeVisible();
  await press(page, 'Escape');
  await command(page, 'Word frequencies of this note');
  await expect(page.getByText('not offered for an encrypted note')).toBeVisible();
  await page.goto('./#/replace?q=X&case=1');
  await expect(page.getByText('1 encrypted or read-only note is left out.')).toBeVisible();
  await expect(button(page, 'Replace 1 match')).toBeVisible();
  expect([...new Set((await storedText(page)).match(/X(secret|typed|control)/g))]).toEqual(['Xcontrol']);
});
