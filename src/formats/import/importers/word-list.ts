import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Word list',
  order: 70,
  async gather(files, corrections) {
    const hebrew = files.filter((file) => /[א-ת]/.test(file.head) && !corrections(file).asDocument);
    if (!hebrew.length) return [];
    const { isWordList } = await import('../../word-list.ts');
    return hebrew.filter(isWordList).map((file) => [file]);
  },
  read: async (files, context) => (await import('../../word-list.ts')).readWordList(files, context),
};
