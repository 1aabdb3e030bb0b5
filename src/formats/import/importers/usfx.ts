import { rootName } from '../../xml.ts';
import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'USFX',
  order: 10,
  streams: true,
  gather: eachFile(({ head }) => rootName(head) === 'usfx'),
  read: async (files, context) => (await import('../../bible/usx.ts')).readUsfx(files, context),
};
