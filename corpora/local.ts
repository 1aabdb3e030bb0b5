/** Reads whatever a host has put in corpora/local, with the app's own importers. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readFiles } from '#formats/import/read-files.ts';
import { isTextParcel, type Importer, type TextParcel } from '#formats/import/types.ts';

const IMPORTERS = new URL('../src/formats/import/importers/', import.meta.url);

export async function loadImporters(): Promise<Importer[]> {
  const load = (name: string): Promise<{ importer: Importer }> =>
    import(new URL(name, IMPORTERS).href) as Promise<{ importer: Importer }>;
  return (await Promise.all(readdirSync(IMPORTERS).map(load))).map(({ importer }) => importer);
}

/** A file that cannot be read fails the build, so that a host never publishes half a library unawares. */
export async function readLocalTexts(
  folder = fileURLToPath(new URL('local', import.meta.url)),
): Promise<TextParcel[]> {
  const given = (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .filter((name) => name !== 'README.md' && !name.startsWith('.') && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => ({ name: name.replaceAll(sep, '/'), blob: new Blob([readFileSync(join(folder, name))]) }));
  if (!given.length) return [];
  return (await readFiles(given, await loadImporters())).flatMap(({ name, failure, warnings, parcels }) => {
    const texts = parcels.filter(isTextParcel);
    const cause = failure ?? (texts.some(({ count }) => !count) ? warnings[0] : undefined);
    if (cause) throw new Error(`corpora/local/${name}: ${cause.english}`);
    for (const { english } of warnings) console.warn(`corpora/local/${name}: ${english}`);
    return texts;
  });
}
