import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'Verse list',
  order: 60,
  async gather(files, corrections) {
    const groups = [];
    for (const file of files.filter((one) => /\d/.test(one.head) && !corrections(one).asDocument)) {
      const { isVerseLines } = await import('../../bible/verse-lines.ts');
      if (await isVerseLines(file)) groups.push([file]);
    }
    return groups;
  },
  read: async (files, context) => (await import('../../bible/verse-lines.ts')).readVerseLines(files, context),
};
