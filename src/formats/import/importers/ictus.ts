import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Ictus',
  order: 55,
  gather: eachFile(
    ({ head }) =>
      /^: ?[\p{L}\d]/mu.test(head) &&
      /^ +\S/m.test(head) &&
      /^(:|\p{L}[\p{L}_]*\d?=)/u.test(head.trimStart()),
  ),
  read: async (files, context) => (await import('../../document/ictus.ts')).readIctus(files, context),
};
