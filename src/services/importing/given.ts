import type { GivenFile } from '#formats/import/sources.ts';

export const givenFile = (file: File): GivenFile => ({
  name: file.webkitRelativePath || file.name,
  blob: file,
});

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A folder is listed in batches, and the last one is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (!batch.length) return entries.sort((a, b) => a.name.localeCompare(b.name));
    entries.push(...batch);
  }
}

/** The files that were dropped, with all those in dropped folders. */
export async function droppedFiles(items: (FileSystemEntry | File)[]): Promise<GivenFile[]> {
  const lists = items.map(async (item) => {
    if (item instanceof File) return [givenFile(item)];
    if (item.isDirectory) return droppedFiles(await entriesOf(item as FileSystemDirectoryEntry));
    const blob = await new Promise<File>((done, fail) => (item as FileSystemFileEntry).file(done, fail));
    return [{ name: item.fullPath.slice(1), blob }];
  });
  return (await Promise.all(lists)).flat();
}
