import type { LexiconEntry } from '../text/resources.ts';

/** The first sense of a definition, without its asides. */
export function shortGloss({ definition, renderings }: LexiconEntry): string {
  const senses = (definition || renderings || '').replace(/\([^()]*\)|[{}]/g, '').split(/[,;:]|\bi\.e\./);
  const sense = senses
    .map((part) => part.trim())
    .find((part) => part && !/^(properly|literally|figuratively|probably|perhaps)$/.test(part));
  return sense?.replace(/\s+/g, ' ') ?? '';
}
