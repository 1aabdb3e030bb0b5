import { eachFile, type Importer } from '../types.ts';

export const importer: Importer = {
  format: 'EPUB',
  order: 10,
  gather: eachFile(({ entries }) => entries?.has('META-INF/container.xml') ?? false),
  read: async (files, context) => (await import('../../document/epub.ts')).readEpub(files, context),
};
