import { planHymns, type HymnPlan } from '../../hymns/gather.ts';
import type { Importer, SourceFile } from '../types.ts';

/** What gathering found out, by the first file of each group. */
const plans = new WeakMap<SourceFile, HymnPlan>();

export const importer: Importer = {
  format: 'Hymn',
  order: 6,
  async gather(files, corrections) {
    return (await planHymns(files.filter((file) => !corrections(file).asDocument))).map((plan) => {
      plans.set(plan.files[0], plan);
      return [...plan.files, ...plan.lists];
    });
  },
  async read([first], context) {
    const { readHymn } = await import('../../hymns/read-hymn.ts');
    return readHymn(plans.get(first) as HymnPlan, context);
  },
};
