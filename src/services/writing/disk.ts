/** Text files on disk. Where the browser gives no handle, a file is opened as a copy and saved as a download. */
import type { JobControl } from '#core/job.ts';
import { defineProblems } from '#core/problem.ts';
import { readDiskText, type DiskText } from '#formats/disk-text.ts';
import { decodeText } from '#formats/encoding.ts';
import { findText, type TextMatch, type TextQuery } from './find.ts';

export { usualLineEnd, writeDiskText, type DiskText } from '#formats/disk-text.ts';
export { ENCODINGS } from '#formats/encoding.ts';

export const diskProblems = defineProblems('diskProblems', {
  tooLarge: (name: string, megabytes: number) =>
    `${name} is larger than ${megabytes} MB, the limit for editing.`,
  tooMany: (most: number) => `This folder has more than ${most} text files. Choose a smaller one.`,
  changed: (name: string) =>
    `Another program has changed ${name} since it was opened, so it was not overwritten. Save a copy instead.`,
});

export interface DiskFile {
  path: string;
  file: File;
  handle?: FileSystemFileHandle;
}

export interface FileMatches {
  source: DiskFile;
  matches: TextMatch[];
}

interface Pickers {
  showOpenFilePicker?: () => Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?: () => Promise<FileSystemDirectoryHandle>;
}

const MOST_MEGABYTES = 20;
const MOST_FILES = 50_000;
const BATCH = 50;
const TEXT_NAME =
  /\.(txt|text|md|markdown|csv|tsv|tex|bib|html?|xml|json|rst|org|log|u?sfm|cho|abc)$|^[^.]+$/i;
const pickers = globalThis as Pickers;

const isSearched = (path: string): boolean =>
  !/(^|\/)\./.test(path) && TEXT_NAME.test(path.slice(path.lastIndexOf('/') + 1));

export const hasPickers = (): boolean => !!pickers.showOpenFilePicker;

export async function pickFile(): Promise<DiskFile | undefined> {
  const handle = (await pickers.showOpenFilePicker?.())?.at(0);
  return handle && { path: handle.name, handle, file: await handle.getFile() };
}

export async function pickFolder(): Promise<DiskFile[]> {
  const files: DiskFile[] = [];
  async function walk(folder: FileSystemDirectoryHandle, above: string): Promise<void> {
    for await (const handle of folder.values()) {
      const path = `${above}/${handle.name}`;
      if (handle.name.startsWith('.')) continue;
      if (handle.kind === 'directory') await walk(handle, path);
      else if (isSearched(handle.name)) files.push({ path, handle, file: await handle.getFile() });
      if (files.length > MOST_FILES) throw diskProblems.tooMany(MOST_FILES);
    }
  }
  const root = await pickers.showDirectoryPicker?.();
  if (root) await walk(root, root.name);
  return files;
}

export const filesOfFolder = (files: File[]): DiskFile[] =>
  files
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => isSearched(path));

async function bytesOf(source: DiskFile): Promise<{ file: File; bytes: Uint8Array }> {
  const file = (await source.handle?.getFile()) ?? source.file;
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw diskProblems.tooLarge(source.path, MOST_MEGABYTES);
  return { file, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function openDiskFile(
  source: DiskFile,
  encoding?: string,
): Promise<{ source: DiskFile; content: DiskText }> {
  const { file, bytes } = await bytesOf(source);
  return { source: { ...source, file }, content: await readDiskText(bytes, file.name, encoding) };
}

/** Gives the file as it is afterwards. The browser replaces it only when all is written. */
export async function overwrite(
  handle: FileSystemFileHandle,
  opened: File,
  bytes: BufferSource,
): Promise<File> {
  if ((await handle.getFile()).lastModified !== opened.lastModified) throw diskProblems.changed(opened.name);
  const stream = await handle.createWritable();
  await stream.write(bytes);
  await stream.close();
  return handle.getFile();
}

export async function searchFiles(
  files: DiskFile[],
  query: TextQuery,
  { signal, onProgress }: JobControl,
): Promise<{ found: FileMatches[]; unread: string[] }> {
  const [found, unread]: [FileMatches[], string[]] = [[], []];
  async function textOf(source: DiskFile): Promise<string> {
    const text = await bytesOf(source).then(
      async ({ bytes }) => (await decodeText(bytes)).text,
      () => '\0',
    );
    if (!text.includes('\0')) return text;
    unread.push(source.path);
    return '';
  }
  for (let from = 0; from < files.length; from += BATCH) {
    const batch = files.slice(from, from + BATCH);
    const matches = await findText(await Promise.all(batch.map(textOf)), query, signal);
    found.push(
      ...batch
        .map((source, index) => ({ source, matches: matches[index] }))
        .filter((one) => one.matches.length),
    );
    onProgress?.((from + batch.length) / files.length);
  }
  return { found: found.sort((a, b) => a.source.path.localeCompare(b.source.path)), unread };
}
