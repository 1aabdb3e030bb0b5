import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { serve } from '../../../scripts/server.js';

const folder = mkdtempSync(join(tmpdir(), 'lectern-'));
mkdirSync(join(folder, 'site'));
writeFileSync(join(folder, 'site/index.html'), 'hello');
writeFileSync(join(folder, 'site-private'), 'private');
const { url, server } = await serve(join(folder, 'site'), 0);

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

it('serves its folder on loopback, and nothing beside it', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  expect(await (await fetch(`${url}?x=1`)).text()).toBe('hello');
  for (const path of ['..%2fsite-private', '%', 'missing.js', '%00'])
    expect((await fetch(url + path)).status).toBe(404);
});

it('says what is wrong with its flags', () => {
  const lectern = (...args) =>
    spawnSync(process.execPath, ['scripts/lectern.js', ...args], { encoding: 'utf8' });
  expect(lectern('--port', 'x')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('A port is a number'),
  });
  expect(lectern('--help').stdout).toContain('--port');
  expect(lectern('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
