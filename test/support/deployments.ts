// Two real builds, and a host on which one replaces the other.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../scripts/run.js';
import { checksum } from '../../src/formats/catalogue.ts';
import { DIST, startServer } from './app.ts';

export const assetsOf = (build) => readdirSync(join(build, 'assets')).map((name) => `assets/${name}`);

/** Builds a later version in this folder. Its pack of Jude has other bytes, and so another name. */
export function buildNextVersion(folder) {
  const packs = join(folder, 'public/packs');
  cpSync(join(ROOT, 'public'), join(folder, 'public'), { recursive: true });
  const catalogue = JSON.parse(readFileSync(join(packs, 'catalogue.json'), 'utf8'));
  const entry = catalogue.packs['kjv/Jude'];
  const oldPack = entry.file;
  const bytes = readFileSync(join(packs, oldPack));
  // The time in the gzip header.
  bytes[4] ^= 1;
  Object.assign(entry, { checksum: checksum(bytes), file: `kjv.Jude.${checksum(bytes)}.pack` });
  rmSync(join(packs, oldPack));
  writeFileSync(join(packs, entry.file), bytes);
  writeFileSync(join(packs, 'catalogue.json'), JSON.stringify(catalogue));
  run('vite', ['build', '--config', 'test/support/next-version.config.ts', '--logLevel', 'error'], {
    NEXT_VERSION: folder,
  });
  return { dist: join(folder, 'dist'), oldPack, newPack: entry.file };
}

/** Serves the present build from a sub-folder. `deploy` puts another in its place, leaving no old file. */
export async function startHost(folder) {
  const app = join(folder, 'parish/lectern');
  mkdirSync(join(app, '..'), { recursive: true });
  const deploy = (build) => {
    rmSync(app, { force: true });
    symlinkSync(build, app, 'junction');
  };
  deploy(DIST);
  const { url, stop } = await startServer(folder);
  return { url: `${url}parish/lectern/`, deploy, stop };
}
