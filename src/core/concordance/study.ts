import type { VerseRange } from '../references/osis.ts';
import type { PackedLines } from '../search/lines.ts';
import { linesInContext, occurrenceOf, type ContextOptions } from '../search/occurrences.ts';
import type { Corpus } from '../search/terms.ts';
import { distributionOf, type Distribution } from './distribution.ts';
import { collocates, keyWords, type Contrast } from './keyness.ts';
import { repeatedPhrases, type Phrase } from './phrases.ts';
import { markFaults, naturalSections, sectionsOf, type MarkFaults, type Section } from './sections.ts';
import type { SectionKind, StudySettings } from './settings.ts';
import { Tally } from './tally.ts';

/** The word list in columns, commonest first. */
export interface Overview {
  keys: string[];
  words: string[];
  counts: Uint32Array;
  total: number;
  hasLemmas: boolean;
  sectionKind: SectionKind;
  sections: Section[];
  faults?: MarkFaults;
}

export interface Contexts {
  lines: PackedLines;
  tokens: Uint32Array;
  total: number;
}

/** All that can be asked of one concordance. */
export class Study {
  private readonly tally: Tally;

  constructor(
    private readonly corpus: Corpus,
    private readonly settings: StudySettings,
  ) {
    this.tally = new Tally(corpus, settings);
  }

  overview(): Overview {
    const { index } = this.corpus;
    const entries = this.tally.shown();
    const { sectionKind } = this;
    return {
      keys: entries.map(({ key }) => key),
      words: entries.map(({ word }) => word),
      counts: new Uint32Array(entries.map(({ count }) => count)),
      total: this.tally.total,
      hasLemmas: Boolean(index.lemmas),
      sectionKind,
      sections: sectionsOf(index, sectionKind, this.tally.scope),
      faults: sectionKind === 'marks' ? markFaults(index) : undefined,
    };
  }

  /** Needs the books. */
  contexts(key: string, options: ContextOptions): Contexts {
    const occurrences = this.tally
      .tokensOf(key)
      .map((token) => occurrenceOf(this.corpus, token, this.tally.endOfWord(token)));
    return { ...linesInContext(this.corpus, occurrences, options), total: occurrences.length };
  }

  /** The contexts of many words in one pass over the text, in its order. Needs the books. */
  report(keys: readonly string[], width: number): Contexts[] {
    const { tally, corpus } = this;
    const tokens = new Map(keys.map((key) => [key, [] as number[]]));
    for (let token = 0; token < corpus.index.tokenCount; token++) {
      const entry = tally.entryAt(token);
      if (entry >= 0) tokens.get(tally.entries[entry].key)?.push(token);
    }
    return keys.map((key) => {
      const occurrences = (tokens.get(key) ?? []).map((token) =>
        occurrenceOf(corpus, token, tally.endOfWord(token)),
      );
      return { ...linesInContext(corpus, occurrences, { width }), total: occurrences.length };
    });
  }

  distributions(keys: readonly string[]): Distribution[] {
    const sections = sectionsOf(this.corpus.index, this.sectionKind, this.tally.scope);
    return keys.map((key) => distributionOf(this.tally, sections, key));
  }

  collocates(key: string, reach: number): Contrast[] {
    return collocates(this.tally, key, reach);
  }

  phrases(length: number): { phrases: Phrase[]; total: number } {
    return repeatedPhrases(this.tally, length);
  }

  /** Against other ranges of the text, or without them against all the rest of it. */
  keyWords(ranges?: VerseRange[]): Contrast[] {
    return keyWords(this.tally, new Tally(this.corpus, { ...this.settings, ranges }), !ranges);
  }

  private get sectionKind(): SectionKind {
    return (
      this.settings.sections ?? naturalSections(this.corpus.index, this.tally.scope, this.corpus.isBible)
    );
  }
}
