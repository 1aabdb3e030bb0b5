import { button, call, downloaded, expect, open, test } from '../support/app.ts';
import { act, append, bodyOf, editor, restore, saved, submit, titles } from '../support/note-pages.ts';

test('arranges sections, tags and secrets, encrypts one note, and hands a section over', async ({
  page,
  otherDevice,
}) => {
  const title = page.getByLabel('Title', { exact: true });
  await open(page, '#/notes');
  await call(page, 'notes.create', { title: 'Not for them', body: '' });
  await button(page, 'New notebook…').click();
  await submit(page, { Name: 'Study' });
  await act(page, 'Study', 'New section…');
  await submit(page, { Name: 'Psalms' });
  await button(page, 'New note').click();
  await title.fill('First');
  await page.getByLabel('Tags', { exact: true }).fill('old');
  await append(page, 'word');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.press('Control+Shift+H');
  await saved(page);
  const id = /notes\/(\w+)/.exec(page.url())[1];
  expect(await bodyOf(page, id)).toBe('==word==');

  await button(page, 'More ways to add').click();
  await button(page, 'New secret').click();
  await page.getByLabel('Secret', { exact: true }).fill('1234');
  await expect(page.getByLabel('Secret', { exact: true })).toHaveAttribute('type', 'password');
  await title.fill('Door');
  await act(page, 'Door', 'Move up');
  await expect(page.locator('li strong')).toHaveText(['Door', 'First']);
  await act(page, 'old', 'Rename…');
  await submit(page, { Name: 'new' });
  await page.getByRole('link', { name: 'new 1' }).click();
  await button(page, 'Save this search…').click();
  await submit(page, { Name: 'Tagged' });
  await page.getByRole('link', { name: 'Tagged' }).click();
  await page.getByRole('link', { name: /^First/ }).click();
  await act(page, 'First', 'Encrypt…');
  await submit(page, { 'New password': 'pw', 'The same again': 'pw' });

  await page.getByRole('link', { name: 'Psalms', exact: true }).click();
  await act(page, 'Psalms', 'Export, print or share…');
  await page.getByLabel('Format', { exact: true }).selectOption('lectern');
  const { bytes } = await downloaded(page, button(page, 'Export'));
  const friend = await otherDevice();
  await open(friend, `#/notes/${id}`);
  await restore(friend, bytes);
  expect(await titles(friend)).toEqual(['Door', 'First']);
  await expect(bodyOf(friend, id)).rejects.toThrow('encrypted');
  await friend.getByLabel('Password').fill('pw');
  await button(friend, 'Unlock').click();
  await expect(editor(friend)).toContainText('word');
  await act(friend, 'First', 'Remove the encryption…');
  await submit(friend, { 'Present password': 'pw' });
  await friend.reload();
  await act(friend, 'First', 'Export, print or share…');
  await friend.getByLabel('Format', { exact: true }).selectOption('print');
  await friend.evaluate(() => (window.print = () => undefined));
  await submit(friend);
  await expect(friend.locator('.print-sheet mark')).toHaveText('word');
});
