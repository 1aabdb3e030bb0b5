import type { VerseRange } from '../references/osis.ts';
import { fold } from '../text/fold.ts';

export const SECTION_KINDS = ['books', 'chapters', 'headings', 'marks'] as const;
export type SectionKind = (typeof SECTION_KINDS)[number];

export interface WordFilter {
  begins?: string[];
  ends?: string[];
  /** Whether a word must have both a beginning and an ending of the lists, or either. */
  needsBoth?: boolean;
  contains?: string;
  skipsNumbers?: boolean;
  stopWords?: string[];
}

/** What a concordance is made of. Entries are named by their key: the folded form, or the lemma. */
export interface StudySettings extends WordFilter {
  ranges?: VerseRange[];
  byLemma?: boolean;
  /** Makes two entries of words that differ only in accents or points, as `año` and `ano` do. */
  keepsAccents?: boolean;
  sections?: SectionKind;
  /** Each group becomes one entry, under its first key. */
  merged?: string[][];
  removedWords?: string[];
  removedTokens?: number[];
}

/** The words of a typed list or a stop list's file. A no-break space does not part them. */
export function splitWords(list: string): string[] {
  const words = list
    .replace(/^\ufeff/, '')
    .replace(/^[ \t]*#.*$/gm, '')
    .split(/[ \t\r\n,;"]+/);
  return [...new Set(words.map((word) => word.trim()).filter(Boolean))];
}

/** Tests a folded word. */
export function wordTest(filter: WordFilter): (form: string) => boolean {
  const [begins, ends, stopWords] = [filter.begins, filter.ends, filter.stopWords].map((words = []) =>
    words.map((word) => fold(word)),
  );
  const stops = new Set(stopWords);
  const inside = fold(filter.contains ?? '').trim();
  const hasEdges = (form: string): boolean => {
    const beginsWell = begins.some((start) => form.startsWith(start));
    const endsWell = ends.some((end) => form.endsWith(end));
    return filter.needsBoth && begins.length && ends.length ? beginsWell && endsWell : beginsWell || endsWell;
  };
  return (form) =>
    !stops.has(form) &&
    (!inside || form.includes(inside)) &&
    !(filter.skipsNumbers && /^[\p{N} ]+$/u.test(form)) &&
    (begins.length + ends.length === 0 || hasEdges(form));
}
