import { rootName } from '../../xml.ts';
import { booksTogether } from '../book-files.ts';
import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'USX',
  order: 10,
  streams: true,
  gather: booksTogether(({ head }) =>
    rootName(head) === 'usx' ? (/code=["'](\w+)/.exec(head)?.[1] ?? '?') : undefined,
  ),
  read: async (files, context) => (await import('../../bible/usx.ts')).readUsx(files, context),
};
