import type { UnitDraft } from './types.ts';

/** By Strong's number, the words that a translation has for it and how often, commonest first. */
export type Renderings = Record<string, [words: string, count: number][]>;

export const RENDERINGS_PART = 'renderings';

export const strongsNumbers = (lemma: string): string[] => lemma.match(/[HG]\d+/g) ?? [];

export class RenderingCounter {
  private readonly byLemma = new Map<string, Map<string, number>>();

  add(units: readonly UnitDraft[]): void {
    for (const { text, tags = [] } of units) {
      for (const { from, to, lemma } of tags) {
        if (!lemma || from >= to) continue;
        let counts = this.byLemma.get(lemma);
        if (!counts) this.byLemma.set(lemma, (counts = new Map<string, number>()));
        const words = text.slice(from, to);
        counts.set(words, (counts.get(words) ?? 0) + 1);
      }
    }
  }

  /** Spellings that differ only in case count as one, under the commoner. */
  finish(): Renderings {
    const byNumber = new Map<string, Map<string, [string, number]>>();
    for (const [lemma, counts] of this.byLemma) {
      for (const number of strongsNumbers(lemma)) {
        const merged = byNumber.get(number) ?? new Map<string, [string, number]>();
        byNumber.set(number, merged);
        for (const [words, count] of [...counts].sort(commonestFirst)) {
          const [spelling, before] = merged.get(words.toLowerCase()) ?? [words, 0];
          merged.set(words.toLowerCase(), [spelling, before + count]);
        }
      }
    }
    return Object.fromEntries(
      Array.from(byNumber, ([number, merged]) => [number, [...merged.values()].sort(commonestFirst)]),
    );
  }
}

const commonestFirst = (a: [string, number], b: [string, number]): number => b[1] - a[1];
