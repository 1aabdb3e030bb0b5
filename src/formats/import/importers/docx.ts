import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'docx',
  order: 10,
  gather: eachFile(({ entries }) => entries?.has('word/document.xml') ?? false),
  async read([{ name, bytes, entries = new Map<string, never>() }], context) {
    const { readPages } = await import('../../document/html.ts');
    const { docxToHtml } = await import('../../document/docx.ts');
    const { aboutOf, partElements } = await import('../../document/package.ts');
    const about = aboutOf(name, await partElements(entries, 'docProps/core.xml'));
    return readPages([{ path: '', html: await docxToHtml(bytes) }], about, context);
  },
};
