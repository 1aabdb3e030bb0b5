import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Markdown',
  order: 90,
  gather: eachFile(
    ({ name, head }) =>
      /^#{1,6} \S|^\[\^\w+\]:|\*\*\w[^*\n]*\*\*|^={4,}$|\]\([^)\s]+\)/m.test(head) ||
      (head !== '' && /\.(md|markdown)$/i.test(name)),
  ),
  async read([file], context) {
    const { readPages } = await import('../../document/html.ts');
    const { markdownToHtml } = await import('../../document/markdown.ts');
    return readPages(
      [{ path: file.name, html: markdownToHtml(context.decode(file)) }],
      { file: file.name },
      context,
    );
  },
};
