import { tidy } from '#core/text/tidy.ts';
import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Text',
  order: 100,
  gather: eachFile(({ head }) => head.trim() !== '' && !head.trimStart().startsWith('<?xml')),
  async read([file], context) {
    const { readPages } = await import('../../document/html.ts');
    const { plainToHtml } = await import('../../document/plain.ts');
    const text = context.decode(file);
    const html = plainToHtml(context.corrections.tidy ? tidy(text) : text);
    return readPages([{ path: '', html }], { file: file.name }, context);
  },
};
