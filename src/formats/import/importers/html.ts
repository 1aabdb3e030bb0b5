import { rootName } from '../../xml.ts';
import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'HTML',
  order: 45,
  gather: eachFile(({ head }) =>
    /^(html|head|body|meta|title|div|p|h[1-6]|article|section|main|table|ul|ol|script|span|b|i|a|img)$/.test(
      rootName(head) ?? '',
    ),
  ),
  async read([file], context) {
    const { readPages } = await import('../../document/html.ts');
    const html = context.decode(file);
    return readPages([{ path: file.name, html }], { file: file.name }, context);
  },
};
