import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'odt',
  order: 10,
  gather: eachFile(({ entries }) =>
    new TextDecoder().decode(entries?.get('mimetype')).includes('opendocument.text'),
  ),
  async read([{ name, entries = new Map<string, never>() }], context) {
    const { readPages } = await import('../../document/html.ts');
    const { odtToHtml } = await import('../../document/odt.ts');
    const { aboutOf, partElements } = await import('../../document/package.ts');
    const about = aboutOf(name, await partElements(entries, 'meta.xml'));
    return readPages([{ path: '', html: await odtToHtml(entries) }], about, context, (path) =>
      entries.get(path),
    );
  },
};
