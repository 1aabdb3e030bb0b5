import { rootName } from '../../xml.ts';
import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'OSIS',
  order: 10,
  streams: true,
  gather: eachFile(({ head }) => rootName(head) === 'osis'),
  read: async (files, context) => (await import('../../bible/osis.ts')).readOsis(files, context),
};
