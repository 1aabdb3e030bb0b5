import { opensAsAge } from '../../backup/age.ts';
import type { Archive } from '../../backup/archive.ts';
import type { Importer, Parcel } from '../types.ts';

export interface BackupParcel extends Parcel {
  kind: 'backup';
  /** An encrypted file has none until its password is given. */
  archive?: Archive;
  encrypted?: Blob;
}

export const importer: Importer = {
  format: 'Lectern',
  order: 0,
  gather: () => [],
  read: () => Promise.resolve([]),
  async readWhole(file, opening): Promise<BackupParcel[] | undefined> {
    if (opensAsAge(opening)) return [{ kind: 'backup', title: '', encrypted: file }];
    if (!opening.startsWith('PK')) return undefined;
    const archive = await (await import('../../backup/archive.ts')).readArchive(file);
    return archive && [{ kind: 'backup', title: archive.title ?? '', archive }];
  },
};
