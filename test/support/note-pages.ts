// What the browser tests of notes share.
import { button, call, expect, open } from './app.ts';

export const editor = (page) => page.getByRole('textbox', { name: 'Text of the note' });
export const saved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();
export const bodyOf = async (page, id) => (await call(page, 'notes.get', id)).body;
export const titles = async (page) => (await call(page, 'notes.list')).map(({ title }) => title).sort();

export async function openNew(page, title, body = '') {
  await open(page, '#/notes');
  const id = await call(page, 'notes.create', { title, body });
  await open(page, `#/notes/${id}`);
  await expect(page.getByLabel('Title', { exact: true })).toHaveValue(title);
  return id;
}

export async function append(page, text) {
  await editor(page).focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text);
}

/** Chooses from the menu of a note or a folder. */
export async function act(page, title, action) {
  await button(page, `Actions for ${title}`).click();
  await button(page.locator(':popover-open'), action).click();
}

/** Fills the open dialog's fields by their labels, and sends it. */
export async function submit(page, fields = {}) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(label, { exact: true }).fill(value);
  await dialog.locator('.primary').click();
  await expect(dialog).toBeHidden();
}

export async function choose(page, opener, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(files);
}

export const file = (name, content, mimeType = '') => ({ name, mimeType, buffer: Buffer.from(content) });

export const backupBytes = async (page, options = {}) =>
  Buffer.from(
    await page.evaluate(
      async (given) => [...new Uint8Array(await (await window.lectern.backup(given)).arrayBuffer())],
      options,
    ),
  );

export const restore = (page, bytes, options = {}) =>
  page.evaluate(
    ([data, given]) => window.lectern.importFiles([new File([new Uint8Array(data)], 'backup')], given),
    [[...bytes], options],
  );

/** Every key and value of every database, Blobs included, and of local storage. */
export const storedText = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const spell = async (value) => {
      if (value instanceof Blob) return value.text();
      if (ArrayBuffer.isView(value)) return new TextDecoder().decode(value);
      return value && typeof value === 'object'
        ? (await Promise.all(Object.entries(value).flat().map(spell))).join(' ')
        : String(value);
    };
    const all = [{ ...localStorage }, { ...sessionStorage }];
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        all.push(await done(database.transaction(store).objectStore(store).getAll()));
      database.close();
    }
    return spell(all);
  });
