import { Concordance, looseMaterial, materialOf } from '../../concordance/concordance.ts';
import { Arguments } from '../arguments.ts';

export default async function concordance(given: unknown): Promise<{ word: string; count: number }[]> {
  const args = new Arguments(given);
  const material = args.has('body') ? looseMaterial('', args.string('body'), 'en') : materialOf(args.text());
  const byLemma = Boolean((given as Record<string, unknown>).lemmas);
  const { overview } = await Concordance.make(material, args.optionalString('range'), { byLemma });
  return overview.words.map((word, at) => ({
    word,
    count: overview.counts[at],
    ...(byLemma && { lemma: overview.keys[at] }),
  }));
}
