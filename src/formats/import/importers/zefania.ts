import { rootName } from '../../xml.ts';
import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Zefania',
  order: 10,
  streams: true,
  gather: eachFile(({ head }) => rootName(head) === 'xmlbible'),
  read: async (files, context) => (await import('../../bible/zefania.ts')).readZefania(files, context),
};
