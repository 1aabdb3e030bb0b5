import { opensAsService } from '../../slides/service-sign.ts';
import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Lectern',
  order: 1,
  gather: () => [],
  read: () => Promise.resolve([]),
  async readWhole(file, opening) {
    if (!opensAsService(opening)) return undefined;
    const { readService } = await import('../../slides/service-file.ts');
    const { hymns, ...order } = readService(new Uint8Array(await file.arrayBuffer()));
    return [{ kind: 'service', ...order }, ...hymns];
  },
};
