import { makeBackup } from '../../backup/backup.ts';

export default function backup({ password = '' }: { password?: string } = {}): Promise<Blob> {
  return makeBackup(password);
}
