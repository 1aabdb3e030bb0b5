import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from '../support/access.ts';
import { button, call, downloaded, expect, open, test } from '../support/app.ts';
import {
  act,
  backupBytes,
  bodyOf,
  choose,
  file,
  openNew,
  restore,
  submit,
  titles,
} from '../support/note-pages.ts';

test('restores over other notes twice, after showing what it will do; damage changes nothing', async ({
  page,
}) => {
  const backup = readFileSync('test/fixtures/backup-format-1.zip');
  await open(page, '#/backup');
  await call(page, 'notes.create', { title: 'Mine', body: '' });
  await expectAccessible(page);
  await expect(restore(page, backup.subarray(0, -30))).rejects.toThrow('damaged');
  await choose(page, button(page, 'Restore a backup…'), file('old.zip', backup));
  await page.getByText(/^To be added/).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Advent' })).toBeVisible();
  expect(await titles(page)).toEqual(['Mine']);
  await button(page, 'Restore').click();
  await expect(page.getByRole('heading', { name: 'Restored' })).toBeVisible();
  expect(await restore(page, backup)).toMatchObject([{ kind: 'backup' }]);
  expect(await titles(page)).toEqual(['Advent', 'Mine', 'Private']);
  expect((await call(page, 'texts')).filter(({ title }) => title === 'Homily')).toHaveLength(1);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'sepia');
  const files = unzipSync(await backupBytes(page));
  expect(strFromU8(files['Notes/Sermons/Advent.md'])).toContain('(attachments/outline.txt)');
  expect(strFromU8(files['Notes/Sermons/attachments/outline.txt'])).toBe('attached words');
});

test('encrypts a backup that only its password opens, here and in age', async ({
  page,
  otherDevice,
}, info) => {
  await open(page, '#/backup');
  await call(page, 'notes.create', { title: 'Advent', body: 'Wachet auf' });
  await page.getByLabel('Protect the files').check();
  for (const label of ['Password', 'The same again'])
    await page.getByLabel(label, { exact: true }).fill('open sesame');
  const { name, bytes } = await downloaded(page, button(page, 'Back up now'));
  expect(name).toMatch(/\.zip\.age$/);
  await expect(page.getByText('Last backup')).toBeVisible();

  const other = await otherDevice();
  await open(other, '#/backup');
  await expect(restore(other, bytes)).rejects.toThrow('encrypted');
  await expect(restore(other, bytes, { password: 'wrong' })).rejects.toThrow('does not open');
  expect(await titles(other)).toEqual([]);
  await choose(other, button(other, 'Restore a backup…'), file(name, bytes));
  await other.getByLabel('Password of the file').fill('open sesame');
  await button(other, 'Open it').click();
  await expect(other.getByText('To be added: 1')).toBeVisible();
  await button(other, 'Restore').click();
  await expect.poll(() => titles(other)).toEqual(['Advent']);

  test.skip(
    spawnSync('age', ['--version']).status !== 0 || process.platform !== 'linux',
    'age is not installed',
  );
  writeFileSync(info.outputPath('backup.age'), bytes);
  // age reads a password only from a terminal, which `script` gives it.
  const age = spawn('script', ['-qec', 'age -d -o backup.zip backup.age', '/dev/null'], {
    cwd: info.outputPath(),
  });
  age.stdout.once('data', () => age.stdin.write('open sesame\n'));
  expect(await new Promise((resolve) => age.on('exit', resolve))).toBe(0);
  expect(strFromU8(unzipSync(readFileSync(info.outputPath('backup.zip')))['Notes/Advent.md'])).toContain(
    'Wachet auf',
  );
});

test('syncs by file and through a folder, and advises Safari to install', async ({ page, otherDevice }) => {
  const userAgent =
    'Mozilla/5.0 (iPad; CPU OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Version/18.0 Mobile/15E148 Safari/604.1';
  const tablet = await otherDevice({ userAgent });
  await openNew(tablet, 'Doomed');
  await expect(tablet.getByText(/after a week without a visit. Install Lectern.*make backups/)).toBeVisible();
  const syncFile = async () => {
    await open(tablet, '#/backup');
    return (await downloaded(tablet, button(tablet, 'Save a sync file'))).bytes;
  };
  await page.addInitScript(
    () =>
      (window.showDirectoryPicker = async () =>
        (await navigator.storage.getDirectory()).getDirectoryHandle('Shared', { create: true })),
  );
  await open(page, '#/backup');
  await choose(page, button(page, 'Open a sync file…'), file('sync.zip', await syncFile()));
  await submit(page);
  expect(await titles(page)).toEqual(['Doomed']);

  await tablet.goBack();
  await act(tablet, 'Doomed', 'Move to the bin');
  const id = await call(tablet, 'notes.create', { title: 'New', body: 'from the tablet' });
  await page.evaluate(
    async (bytes) => {
      const folder = await window.showDirectoryPicker();
      for (const [name, data] of [
        ['tablet', bytes],
        ['half-copied', bytes.slice(0, 200)],
      ])
        await new Blob([new Uint8Array(data)])
          .stream()
          .pipeTo(
            await (await folder.getFileHandle(`lectern-sync-${name}.zip`, { create: true })).createWritable(),
          );
    },
    [...(await syncFile())],
  );
  await button(page, 'Choose a folder…').click();
  await expect(page.getByText('Last synced')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('half-copied.zip: This backup is damaged');
  expect([await titles(page), await bodyOf(page, id)]).toEqual([['New'], 'from the tablet']);

  const ownFile = () =>
    page.evaluate(async () => {
      for await (const [name, handle] of await window.showDirectoryPicker())
        if (!/tablet|half/.test(name))
          return [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
    });
  await call(page, 'notes.create', { title: 'Back', body: '' });
  await button(page, 'Sync now').click();
  await expect
    .poll(async () => (await restore(tablet, await ownFile()), titles(tablet)))
    .toEqual(['Back', 'New']);
});
