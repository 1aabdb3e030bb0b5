/** The file of a backup, a sync or a handed-over notebook. docs/backup.md describes it. */
import * as v from 'valibot';
import { Problem } from '#core/problem.ts';
import { backupProblems } from './problems.ts';
import { ZipReader } from './read-zip.ts';
import { areSoundRows, MANIFEST_SHAPE } from './shapes.ts';
import { decodeValue, encodeValue } from './values.ts';
import { writeZip, type ZipEntry } from './write-zip.ts';

export const BACKUP_FORMAT = 1;
const MANIFEST = 'lectern-backup.json';
const PART_CHARACTERS = 4_000_000;

export interface Archive {
  madeAt: number;
  /** Of a notebook or section that is handed over. */
  title?: string;
  tables: Partial<Record<string, object[]>>;
  preferences: Record<string, unknown>;
}

/** `readable` is for people, and is not read back. A Blob that is among it is not stored twice. */
export function writeArchive(
  archive: Archive,
  readable: ZipEntry[] = [],
  onProgress?: (fraction: number) => void,
): Promise<Blob> {
  const entries = [...readable];
  const paths = new Map(readable.map(({ data, path }) => [data, path]));
  const keep = (data: Blob): string => {
    const path = paths.get(data) ?? `data/files/${entries.length}`;
    if (!paths.has(data)) entries.push({ path, data });
    return path;
  };
  const tables: Record<string, string[]> = {};
  for (const [name, rows = []] of Object.entries(archive.tables)) {
    const parts: string[] = (tables[name] = []);
    let [lines, size]: [string[], number] = [[], 0];
    for (const [index, row] of rows.entries()) {
      const line = JSON.stringify(encodeValue(row, keep));
      lines.push(line);
      if ((size += line.length) < PART_CHARACTERS && index < rows.length - 1) continue;
      const path = `data/${name}-${parts.length + 1}.json`;
      parts.push(path);
      entries.push({ path, data: `[\n${lines.join(',\n')}\n]` });
      [lines, size] = [[], 0];
    }
  }
  const manifest = {
    format: BACKUP_FORMAT,
    ...archive,
    tables,
    preferences: encodeValue(archive.preferences, keep),
  };
  return writeZip([{ path: MANIFEST, data: JSON.stringify(manifest, null, 1) }, ...entries], onProgress);
}

async function readListed(zip: ZipReader, root: string): Promise<Archive> {
  const unread = new Set([...zip.entries.keys()].filter((path) => !path.endsWith('/')));
  const take = (path: string): ReturnType<ZipReader['read']> => (
    unread.delete(root + path),
    zip.read(root + path)
  );
  const blobAt = async (path: string): Promise<Blob> => new Blob([await take(path)]);
  const jsonAt = async (path: string): Promise<unknown> =>
    decodeValue(JSON.parse(await (await blobAt(path)).text()), blobAt);
  const found = await jsonAt(MANIFEST);
  if (Number((found as { format?: unknown }).format) > BACKUP_FORMAT) throw backupProblems.tooNew();
  const { madeAt, title, preferences, tables } = v.parse(MANIFEST_SHAPE, found);
  const archive: Archive = { madeAt, title, preferences, tables: {} };
  for (const [name, paths] of Object.entries(tables)) {
    const parts: object[][] = [];
    for (const path of paths) {
      const rows = await jsonAt(path);
      if (!areSoundRows(name, rows)) throw backupProblems.damaged();
      parts.push(rows);
    }
    archive.tables[name] = parts.flat();
  }
  // The readable copies are not needed, but their owner should learn that the file is decaying.
  for (const path of unread) await zip.read(path);
  return archive;
}

/** Nothing, if the file is not one of Lectern's. A backup that was unpacked and zipped again is read too. */
export async function readArchive(file: Blob): Promise<Archive | undefined> {
  const head = await file.slice(0, 30 + MANIFEST.length).text();
  if (!head.startsWith('PK')) return undefined;
  const zip = new ZipReader(file);
  let isOurs = head.endsWith(MANIFEST);
  try {
    await zip.list();
    const manifest = [...zip.entries.keys()].find((path) => `/${path}`.endsWith(`/${MANIFEST}`));
    if (manifest === undefined) throw backupProblems.damaged();
    isOurs = true;
    return await readListed(zip, manifest.slice(0, -MANIFEST.length));
  } catch (error) {
    if (!isOurs) return undefined;
    throw error instanceof Problem ? error : backupProblems.damaged();
  }
}
