import { decryptFile, encryptFile } from '#formats/backup/age.ts';
import { readArchive, writeArchive, type Archive } from '#formats/backup/archive.ts';
import { writeZip, type ZipEntry } from '#formats/backup/write-zip.ts';
import { expose } from './bridge.ts';

const api = {
  async write(
    archive: Archive,
    readable: ZipEntry[],
    password: string,
    onProgress: (fraction: number) => void,
  ): Promise<Blob> {
    const zip = await writeArchive(archive, readable, onProgress);
    return password ? encryptFile(zip, password) : zip;
  },
  zip: (entries: ZipEntry[]): Promise<Blob> => writeZip(entries),
  read: readArchive,
  decrypt: decryptFile,
};

export type BackupApi = typeof api;
expose(api);
