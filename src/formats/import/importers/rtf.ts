import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'RTF',
  order: 10,
  gather: eachFile(({ bytes, head }) =>
    (head || String.fromCharCode(...bytes.subarray(0, 10))).slice(0, 10).includes('{\\rtf'),
  ),
  async read([file], context) {
    const [{ readPages }, { rtfToHtml }] = await Promise.all([
      import('../../document/html.ts'),
      import('../../document/rtf.ts'),
    ]);
    return readPages([{ path: '', html: rtfToHtml(context.decode(file)) }], { file: file.name }, context);
  },
};
