import { backupProblems } from '#formats/backup/problems.ts';
import type { BackupParcel } from '#formats/import/importers/backup.ts';
import { restore } from '../../backup/merging.ts';
import type { Kept } from '../index.ts';

export default async function keepBackup({ archive, title }: BackupParcel): Promise<Kept> {
  if (!archive) throw backupProblems.needsPassword();
  await restore(archive);
  return { kind: 'backup', id: String(archive.madeAt), title, address: '#/notes' };
}
