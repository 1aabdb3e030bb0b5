// Where the parts meet: imported texts in the tools, pictures in notes, and hymns in backups.
import { button, call, downloaded, expect, open, test } from '../support/app.ts';
import { ABC } from '../support/hymns.ts';
import { backupBytes, bodyOf, restore } from '../support/note-pages.ts';
import { PNG } from '../support/pictures.ts';
import { zipSync } from 'fflate';

const cell = (page, kjv, text) => page.locator(`[data-kjv="${kjv}"] [data-text="${text}"]`);
const importFile = async (page, name, content) =>
  (
    await page.evaluate(
      ([name, bytes]) => window.lectern.importFiles([new File([new Uint8Array(bytes)], name)]),
      [name, [...Buffer.from(content)]],
    )
  )[0].id;

test('a tagged Bible stands beside the Hebrew, lends its glosses, and is searched like any other', async ({
  page,
}) => {
  await open(page, '#/settings');
  const id = await importFile(
    page,
    'gen.sfm',
    '\\id GEN Deutsch\n\\c 1\n\\p\n\\v 1 Am \\w Anfang|strong="H7225"\\w* \\w schuf|strong="H1254"\\w* Gott\n\\v 2 Und die Erde war wüst',
  );
  expect(await call(page, 'search', { text: id, query: 'H1254 OR wust' })).toEqual({
    total: 2,
    refs: ['Gen.1.1', 'Gen.1.2'],
  });
  expect((await call(page, 'els', { text: id, word: 'Anfang', minSkip: 1 })).hits).toEqual([
    { start: 2, skip: 1 },
  ]);

  await open(page, `#/read/Gen.1?texts=wlc,${id}`);
  await expect(cell(page, 'Gen.1.2', id)).toContainText('wüst');
  await button(page, 'Display').click();
  await page.getByRole('checkbox', { name: 'Word card on hover' }).check();
  await page.getByRole('checkbox', { name: 'Interlinear' }).check();
  await page.getByLabel('Glosses from').selectOption(id);
  await page.keyboard.press('Escape');
  await expect(cell(page, 'Gen.1.1', 'wlc')).toContainText('schuf');
  await cell(page, 'Gen.1.1', 'wlc').locator('[data-w="1"]').hover();
  await expect(page.getByText('verb, qal, perfect, third person').first()).toBeVisible();
});

test('a commentary follows the verse in a pane', async ({ page }) => {
  await open(page, '#/settings');
  const entries = ['On the first verse.', 'On the second verse.'].map((text) => Buffer.from(text));
  const index = Buffer.alloc(6 * 6);
  entries.forEach((entry, at) => {
    index.writeUInt32LE(at * entries[0].length, (4 + at) * 6);
    index.writeUInt16LE(entry.length, (4 + at) * 6 + 4);
  });
  const conf = Buffer.from('[Notes]\nDataPath=./modules/notes/\nModDrv=RawCom\nEncoding=UTF-8\nLang=en\n');
  const id = await importFile(
    page,
    'notes.zip',
    zipSync({
      'mods.d/notes.conf': conf,
      'modules/notes/nt.vss': index,
      'modules/notes/nt': Buffer.concat(entries),
    }),
  );
  const panes = ['#/read/Matt.1.1?texts=kjv', `#/read/Matt.1.1?texts=${id}`].map(
    (address) => `p=${encodeURIComponent(address)}`,
  );
  await open(page, `#/panes?${panes.join('&')}`);
  await expect(page.getByText('On the second verse.')).toBeVisible();
  await page.getByRole('region', { name: 'Pane 1' }).locator('[data-at="Matt.1.2"] .number').click();
  await expect(page.getByRole('region', { name: 'Pane 2' }).getByRole('heading', { level: 1 })).toHaveText(
    'Matthew 1:2',
  );
});

test('a document shows its picture, keeps its full stop at the right, and links to another’s paragraphs', async ({
  page,
}) => {
  await open(page, '#/settings');
  await importFile(page, 'LG.md', '11. The eleventh paragraph.\n\n12. The twelfth paragraph.\n');
  const id = await importFile(
    page,
    'talk.md',
    `It ends in שלום.\n\nSee John 3:16 and LG 12 too. ![A dot](data:image/png;base64,${PNG.toString('base64')})\n`,
  );
  await open(page, `#/read?texts=${id}`);
  await expect
    .poll(() => page.getByRole('img', { name: 'A dot' }).evaluate((image) => image.naturalWidth))
    .toBe(1);
  const stopIsRight = await page.getByText('שלום', { exact: true }).evaluate((word) => {
    const stop = new Range();
    stop.selectNode(word.nextSibling);
    return (
      stop.toString().trim() === '.' &&
      stop.getBoundingClientRect().left >= word.getBoundingClientRect().right - 1
    );
  });
  expect(stopIsRight).toBe(true);
  await page.getByRole('link', { name: 'LG 12' }).click();
  await expect(page.getByText('The twelfth paragraph.')).toBeVisible();

  await open(page, `#/analysis?tool=table&level=verse&text=${id}`);
  await expect(page.getByRole('grid')).toContainText('¶2');
  await expect(page.getByRole('alert')).toContainText('no value for “ש”');
});

test('an imported word list serves the laboratory', async ({ page }) => {
  await open(page, '#/settings');
  const id = await importFile(page, 'Words.csv', 'תורה;instruction\nמים;water\nאור;light');
  await open(page, `#/lab?tool=skip&start=5&skip=50&count=20&words=${id}`);
  await expect(page.getByRole('grid')).toContainText('instruction');
});

test('a concordance by lemma is exported, and its list opens in a pane', async ({ page }) => {
  await open(page, '#/concordance?text=wlc&range=Gen.1&by=lemma');
  await page.getByLabel('Filter').first().fill('H430');
  await expect(page.getByRole('grid').first()).toContainText('32');
  const menu = page.getByRole('button', { name: /Save, export or print/ }).first();
  await menu.click();
  expect((await downloaded(page, button(page, 'Export the report as text'))).bytes.toString()).toContain(
    'Genesis 1:1',
  );
  await menu.click();
  await page.getByRole('link', { name: 'Open in a pane' }).click();
  await expect(page.getByRole('region', { name: 'Pane 2' }).getByRole('grid').first()).toBeVisible();
});

test('a matrix, a chart and a passage go into a note, each with a link back', async ({ page }) => {
  await open(page, '#/notes');
  const id = await call(page, 'notes.create', { title: 'Gathered', body: '' });
  const put = async (address, opener, expected) => {
    await open(page, address);
    for (const control of [opener].flat()) await control.first().click();
    await button(page, 'Put in a note…').click();
    await button(page, 'Gathered').click();
    await expect.poll(() => bodyOf(page, id)).toMatch(expected);
  };
  await put(
    '#/matrix?text=koren&mark=תורה,5,50',
    page.getByRole('button', { name: /export/ }),
    /!\[[^]*\]\(#\/matrix/,
  );
  await put(
    '#/analysis?tool=table&text=koren',
    page.getByRole('button', { name: /chart/ }),
    /\]\(#\/analysis/,
  );
  await put(
    '#/read/John.11.35?texts=kjv',
    [button(page, 'Study this verse'), button(page, 'More for the selection').last()],
    /Jesus wept[^]*#\/read/,
  );
});

test('a restored hymn keeps its recording, and is found from its verse', async ({ page, otherDevice }) => {
  await open(page, '#/notes');
  const [{ id }] = await page.evaluate(
    (abc) =>
      window.lectern.importFiles([new File([abc], 'Morning.abc'), new File(['\0\0sound'], 'Morning.mp3')]),
    ABC,
  );
  const elsewhere = await otherDevice();
  await open(elsewhere, '#/notes');
  await restore(elsewhere, await backupBytes(page));
  await open(elsewhere, `#/hymns/${id}`);
  const { bytes } = await downloaded(elsewhere, elsewhere.getByRole('button', { name: /Save Morning.mp3/ }));
  expect(String(bytes)).toBe('\0\0sound');
  await open(elsewhere, '#/read/John.3.16?texts=kjv');
  await button(elsewhere, 'Study this verse').click();
  await expect(elsewhere.getByRole('link', { name: 'Morning' })).toBeVisible();
});
