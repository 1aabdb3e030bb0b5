import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readArchive, writeArchive } from '#formats/backup/archive.ts';
import { ZipReader } from '#formats/backup/read-zip.ts';
import { writeZip } from '#formats/backup/write-zip.ts';
import { keyFrom, unwrapSecret } from '#formats/notes/cipher.ts';
import { merge, planMerge } from '#store/backup/replica.ts';
import { archiveOf, backupOf, get, itemsOf, put, replica } from '../../support/notes.ts';

const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

it('leaves out no table but the two that are made again, whatever its rows hold', async () => {
  const [full, empty] = [replica(), replica()];
  await put(full, 'n', { body: 'x'.repeat(200) });
  await put(full, 'n', { body: 'cut' });
  await put(full, 'f', { parent: 'n' }, 'file', new Blob(['attached']));
  const odd = {
    when: new Date(5),
    far: Infinity,
    set: new Set([1]),
    $: 'x',
    wave: new Float32Array(20_000).fill(0.5),
    bytes: Uint8Array.of(1, 2),
  };
  const tables = full.database.tables.filter(({ name }) => !['citations', 'notesToIndex'].includes(name));
  for (const table of tables.filter(({ name }) => !/^(note(Items|Versions|Files)|syncLedger)$/.test(name)))
    await table.put({
      [table.schema.primKey.keyPath]: table.name,
      owner: 'text',
      odd,
      sound: new Blob(['wave'], { type: 'audio/wav' }),
    });
  await merge(empty, await backupOf(full), 'restore');
  for (const table of tables) {
    const [before, after] = [await table.toArray(), await empty.database.table(table.name).toArray()];
    expect(before.length, table.name).toBeGreaterThan(0);
    expect(after, table.name).toEqual(before);
    if (after[0].sound)
      expect([after[0].sound.type, await after[0].sound.text()]).toEqual(['audio/wav', 'wave']);
  }
});

it('restores without deleting or doubling, brings back what was deleted, and plans it without writing', async () => {
  const store = replica();
  for (const id of ['binned', 'edited', 'purged']) await put(store, id, { title: id, body: 'old' });
  await put(store, 'file', { parent: 'purged', title: 'file' }, 'file', new Blob(['bytes']));
  await store.database.table('bookmarks').put({ id: 'b', name: 'bookmark' });
  const backup = await backupOf(store);
  await put(store, 'binned', { binned: true });
  await put(store, 'edited', { body: 'new' });
  await put(store, 'later', { body: 'later' });
  await store.purge([await get(store, 'purged'), await get(store, 'file')]);
  await store.database.table('bookmarks').clear();
  const [before, deletions] = [await itemsOf(store), await backupOf(store)];
  const { effects } = await planMerge(store, backup, 'restore');
  expect(Object.fromEntries(effects.map(({ title, outcome }) => [title, outcome]))).toEqual({
    binned: 'revived',
    edited: 'unchanged',
    purged: 'revived',
    file: 'added',
    bookmark: 'revived',
  });
  expect(await itemsOf(store)).toEqual(before);

  const other = replica();
  await merge(other, backup, 'restore');
  for (const [device, archive] of [
    [store, backup],
    [store, backup],
    [other, deletions],
  ]) {
    await merge(device, archive, 'restore');
    const shown = (await itemsOf(device)).filter(({ binned }) => !binned);
    expect(shown.map(({ id, body }) => `${id} ${body}`)).toEqual([
      'binned old',
      'edited new',
      'file ',
      'later later',
      'purged old',
    ]);
    expect([await device.tables.files.count(), await device.database.table('bookmarks').count()]).toEqual([
      1, 1,
    ]);
  }
});

it('keeps two different texts that have the same id apart', async () => {
  const devices = [replica(), replica()];
  for (const [index, { database }] of devices.entries()) {
    await database.table('ownTexts').put({ id: 'mine', info: { id: 'mine', title: `Text ${index}` } });
    await database.table('textParts').put({ id: 'mine/Gen', owner: 'mine', bytes: Uint8Array.of(index) });
  }
  const backup = await backupOf(devices[1]);
  for (let time = 0; time < 2; time++) await merge(devices[0], backup, 'restore');
  const texts = await devices[0].database.table('ownTexts').toArray();
  expect(texts.map(({ info }) => info.title)).toEqual(['Text 0', 'Text 1']);
  for (const [index, { id, info }] of texts.entries())
    expect(await devices[0].database.table('textParts').get(`${info.id}/Gen`)).toEqual({
      id: `${id}/Gen`,
      owner: id,
      bytes: Uint8Array.of(index),
    });
});

it('never misreads a damaged file, and reads one that was zipped again', async () => {
  const store = replica();
  await put(store, 'n', { title: 'Advent', body: 'Wachet auf' });
  const bytes = await bytesOf(await writeArchive(await archiveOf(store)));
  const sound = await readArchive(new Blob([bytes]));
  let refused = 0;
  for (let at = 50; at < bytes.length; at += 3) {
    await expect(readArchive(new Blob([bytes.subarray(0, at)]))).rejects.toThrow('damaged');
    const read = await readArchive(new Blob([bytes.with(at, bytes[at] ^ 0x10)])).catch(() => void refused++);
    if (read) expect(read).toEqual(sound);
  }
  expect(refused).toBeGreaterThan(bytes.length / 8);
  expect(await readArchive(new Blob([zipSync({ Folder: unzipSync(bytes) })]))).toEqual(sound);
  expect(await readArchive(new Blob([zipSync({ 'other.txt': bytes })]))).toBeUndefined();
  await expect(
    readArchive(await writeZip([{ path: 'lectern-backup.json', data: '{"format":2}' }])),
  ).rejects.toThrow('newer');
  await expect(
    readArchive(await writeArchive({ ...sound, tables: { noteItems: [{ id: 'n', heads: 1 }] } })),
  ).rejects.toThrow('damaged');
});

it('writes 64-bit zips that it and another reader open', async () => {
  const zip = await writeZip(
    [
      { path: 'שלום.md', data: 'peace' },
      { path: 'b', data: new Blob(['bytes']) },
    ],
    undefined,
    0,
  );
  const reader = new ZipReader(zip);
  await reader.list();
  expect(await new Blob([await reader.read('b')]).text()).toBe('bytes');
  expect(new TextDecoder().decode(unzipSync(await bytesOf(zip))['שלום.md'])).toBe('peace');
});

// Never make this file anew: every later version must read it as it is.
it('reads a backup of format 1', async () => {
  const store = replica();
  await merge(
    store,
    await readArchive(new Blob([readFileSync('test/fixtures/backup-format-1.zip')])),
    'restore',
  );
  const find = async (test) => (await itemsOf(store)).find(test);
  const note = await find(({ title }) => title === 'Advent');
  expect(note).toMatchObject({
    body: expect.stringContaining('שלום, see John 3:16'),
    tags: ['sermon'],
    tasks: [{ title: 'Print' }],
  });
  expect((await get(store, note.parent)).title).toBe('Sermons');
  expect(
    await (await store.tables.files.get((await find(({ kind }) => kind === 'file')).id)).blob.text(),
  ).toBe('attached words');
  expect((await store.database.table('ownTexts').toArray()).map(({ info }) => info.title)).toEqual([
    'Homily',
  ]);
  const lock = await find(({ kind }) => kind === 'lock');
  store.keys.set(lock.id, await keyFrom(await unwrapSecret(lock.body, 'format one')));
  expect((await find(({ title }) => title === 'Private')).body).toBe('Told in confidence');
});
