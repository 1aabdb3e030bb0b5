import { booksTogether } from '../book-files.ts';
import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'USFM',
  order: 10,
  gather: booksTogether(({ head }) => /^[ \t]*\\id\s+(\w+)/m.exec(head.slice(0, 500))?.[1]),
  read: async (files, context) => (await import('../../bible/usfm.ts')).readUsfm(files, context),
};
