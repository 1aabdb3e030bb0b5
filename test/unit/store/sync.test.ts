import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keyFrom, newSecret } from '#formats/notes/cipher.ts';
import { merge } from '#store/backup/replica.ts';
import { archiveOf, get, itemsOf, put, replica, send } from '../../support/notes.ts';

const step = fc.record({
  action: fc.constantFrom(
    'insert',
    'insert',
    'insert',
    'rewrite',
    'cut',
    'bin',
    'purge',
    'sync',
    'sync',
    'sync',
    'stale',
    'list',
  ),
  device: fc.nat(2),
  other: fc.nat(2),
  note: fc.constantFrom('a', 'a', 'b'),
  at: fc.nat(20),
});

it('three replicas with wrong clocks converge, and keep every line that nobody removed', async () => {
  let survivors = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 45 }), async (steps) => {
    let tick = 0;
    const devices = [() => 1e12 + tick++, () => 5, () => 4e12 - 1e6 * tick++].map((now) => replica(now));
    const [written, removed, sent] = [new Set(), new Set(), []];
    for (const [index, { action, device, other, note, at }] of steps.entries()) {
      const store = devices[device];
      const item = await get(store, note);
      const lines = item?.body.split('\n') ?? [];
      const line = `line ${index}`;
      if (action === 'sync') {
        sent.push(await archiveOf(devices[other]));
        await merge(store, sent.at(-1), 'sync');
      } else if (action === 'stale') {
        if (sent.length) await merge(store, sent[at % sent.length], 'sync');
      } else if (action === 'list') {
        const lists = store.database.table('savedLists');
        removed.add((await lists.get(note))?.name);
        written.add(line);
        await lists.put({ id: note, name: line, savedAt: 0 });
      } else if (action === 'purge' && item) {
        for (const old of lines) removed.add(old);
        await store.purge([item]);
      } else if (action === 'bin' && item) await put(store, note, { binned: true });
      else {
        const added = action === 'cut' ? [] : [line];
        for (const old of lines.splice(at % (lines.length + 1), action === 'insert' ? 0 : 1, ...added))
          removed.add(old);
        for (const one of added) written.add(one);
        await put(store, note, { body: lines.join('\n'), binned: false });
      }
    }
    for (let round = 0; round < 3; round++)
      for (const [from, store] of devices.entries()) await send(store, devices[(from + 1) % 3]);
    const states = await Promise.all(
      devices.map(async (store) => ({
        items: await itemsOf(store),
        lists: await store.database.table('savedLists').toArray(),
      })),
    );
    expect(states[1]).toEqual(states[0]);
    expect(states[2]).toEqual(states[0]);
    const present = new Set([
      ...states[0].items.flatMap(({ body }) => body.split('\n')),
      ...states[0].lists.map(({ name }) => name),
    ]);
    const expected = [...written].filter((line) => !removed.has(line));
    survivors += expected.length;
    expect(expected.filter((line) => !present.has(line))).toEqual([]);
  });
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.SYNC_RUNS ?? 25) });
  expect(survivors).toBeGreaterThan(100);
}, 600_000);

async function pair(fields) {
  const [ours, theirs] = [replica(), replica()];
  await put(ours, 'n', fields);
  await send(ours, theirs);
  return [ours, theirs];
}

it('merges edits to different lines, and keeps both wordings of the same line', async () => {
  const [ours, theirs] = await pair({ title: 'Old', body: 'one\n\ntwo\n\nthree', tags: ['x'] });
  await put(ours, 'n', { body: 'ONE\n\ntwo\n\nthree', tags: [] });
  await put(theirs, 'n', { title: 'New', body: 'one\n\ntwo\n\nTHREE', tags: ['x', 'y'] });
  await send(theirs, ours);
  await send(ours, theirs);
  expect(await get(ours, 'n')).toMatchObject({ title: 'New', body: 'ONE\n\ntwo\n\nTHREE', tags: ['y'] });
  expect((await get(ours, 'n')).hasConflict).toBeUndefined();
  await put(ours, 'n', { body: 'ONE\n\nzwei\n\nTHREE' });
  await put(theirs, 'n', { body: 'ONE\n\ndeux\n\nTHREE' });
  await send(theirs, ours);
  const { body, hasConflict } = await get(ours, 'n');
  expect(hasConflict).toBe(true);
  expect(body.split('\n')).toEqual(expect.arrayContaining(['ONE', 'zwei', 'deux', 'THREE']));
});

it('carries deletions over, unless the other side has edited; then the attachments live too', async () => {
  const [ours, theirs] = await pair({ body: 'kept' });
  await put(ours, 'gone', { body: 'x' });
  await put(ours, 'f', { parent: 'n' }, 'file', new Blob(['bytes']));
  await ours.database.table('bookmarks').put({ id: 'b', name: 'Mark' });
  await send(ours, theirs);
  await ours.purge(await itemsOf(ours));
  await ours.database.table('bookmarks').clear();
  await put(theirs, 'n', { body: 'kept and edited' });
  await send(ours, theirs);
  await send(theirs, ours);
  for (const store of [ours, theirs]) {
    expect((await itemsOf(store)).map(({ id }) => id)).toEqual(['f', 'n']);
    expect(await (await store.tables.files.get('f')).blob.text()).toBe('bytes');
    expect(await store.database.table('bookmarks').count()).toBe(0);
    expect(await store.versionsOf('gone')).toEqual([]);
  }
});

it('takes encryption to the other device, history and all, and merges locked edits once there is a key', async () => {
  const [ours, theirs] = await pair({ body: 'secret one\n\nmiddle\n\nend' });
  await put(theirs, 'n', { body: 'secret two\n\nmiddle\n\nend' });
  await send(theirs, ours);
  const key = await keyFrom(newSecret());
  ours.keys.set('k', key);
  await put(ours, 'n', { lock: 'k' });
  await send(ours, theirs);
  expect(JSON.stringify(await archiveOf(theirs))).not.toContain('secret');
  theirs.keys.set('k', key);
  await put(theirs, 'n', { body: 'secret two\n\nmiddle\n\nEND' });
  await put(ours, 'n', { body: 'secret three\n\nmiddle\n\nend' });
  ours.keys.clear();
  await send(theirs, ours);
  expect(await get(ours, 'n')).toMatchObject({ isLocked: true, body: '' });
  ours.keys.set('k', key);
  expect((await get(ours, 'n')).body).toBe('secret three\n\nmiddle\n\nEND');
});
