/** Backup files are written and read in a worker. */
import type { JobControl } from '#core/job.ts';
import { isAgeFile } from '#formats/backup/age.ts';
import type { Archive } from '#formats/backup/archive.ts';
import { backupProblems } from '#formats/backup/problems.ts';
import type { ZipEntry } from '#formats/backup/write-zip.ts';
import type { BackupApi } from '#workers/backup.worker.ts';
import { proxy } from '#workers/bridge.ts';
import { WorkerPool } from '../pool.ts';

export type { BackupParcel } from '#formats/import/importers/backup.ts';
export { isAgeFile, type Archive };

const pool = new WorkerPool<BackupApi>(
  () => new Worker(new URL('../../../workers/backup.worker.ts', import.meta.url), { type: 'module' }),
  1,
);

export function archiveFile(
  archive: Archive,
  readable: ZipEntry[],
  password: string,
  control: JobControl,
): Promise<Blob> {
  const onProgress = proxy((fraction: number) => control.onProgress?.(fraction));
  return pool.run(({ api }) => api.write(archive, readable, password, onProgress), control.signal);
}

export const zipFile = (entries: ZipEntry[]): Promise<Blob> => pool.run(({ api }) => api.zip(entries));

/** A file that is not encrypted comes back as it is. */
export async function withoutPassword(
  file: Blob,
  password: string,
  { signal }: JobControl = {},
): Promise<Blob> {
  if (!(await isAgeFile(file))) return file;
  if (!password) throw backupProblems.needsPassword();
  return pool.run(({ api }) => api.decrypt(file, password), signal);
}

export async function openArchive(file: Blob, password = '', control: JobControl = {}): Promise<Archive> {
  const zip = await withoutPassword(file, password, control);
  const archive = await pool.run(({ api }) => api.read(zip), control.signal);
  if (!archive) throw backupProblems.notBackup();
  return archive;
}
