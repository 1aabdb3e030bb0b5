import { fold, type FoldOptions } from '../text/fold.ts';
import type { BookData, Span } from '../text/types.ts';
import type { Pattern } from './query.ts';

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

const WORD_SIGN = String.raw`\p{L}\p{M}\p{N}_`;
const IN_WORD = `[${WORD_SIGN}]`;
/** JavaScript's own know the letters of English only. */
const FOR_ALL_SCRIPTS: Partial<Record<string, string>> = {
  '\\w': IN_WORD,
  '\\W': `[^${WORD_SIGN}]`,
  '\\b': `(?:(?<=${IN_WORD})(?!${IN_WORD})|(?<!${IN_WORD})(?=${IN_WORD}))`,
  '\\B': `(?:(?<=${IN_WORD})(?=${IN_WORD})|(?<!${IN_WORD})(?!${IN_WORD}))`,
};

/** The expression to run on a unit that was folded with the same options. */
export function compilePattern({ kind, source }: Pattern, options: FoldOptions): RegExp {
  if (kind === 'literal') return new RegExp(escapeRegex(fold(source, options)).replace(/\s+/g, '\\s+'), 'gu');
  const widened = source
    .replace(/[^ -~]+/g, (letters) => escapeRegex(fold(letters, options)))
    // The Unicode mode refuses needless escapes, such as \, or \', which people often write.
    .replace(/\\(.)/g, (escape, sign: string) =>
      /[ ,:;!'"#%&<=>@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escape,
    )
    .replace(
      /\\.|\[(?:\\.|[^\]\\])*\]/g,
      (piece) =>
        FOR_ALL_SCRIPTS[piece] ?? piece.replace(/\\./g, (escape) => (escape === '\\w' ? WORD_SIGN : escape)),
    );
  return new RegExp(widened, options.keepCase ? 'gu' : 'giu');
}

const WILDCARD = /(\*+|\?|\[[^[\]]+\])/;
/** A letter with the marks that folding kept. The apostrophe of a possessive counts as one too. */
const ONE_LETTER = String.raw`\P{M}\p{M}*`;

export const hasWildcards = (word: string): boolean => WILDCARD.test(word);

/** The source of an expression for a word with `*`, `?` and `[classes]`. */
export function wildcardSource(word: string): string {
  const translate = (piece: string, at: number): string => {
    if (at % 2 === 0) return escapeRegex(piece);
    if (piece === '?') return ONE_LETTER;
    if (piece.startsWith('*')) return '.*';
    const [, negation, letters] = /^\[([!^]?)(.+)\]$/s.exec(piece) as RegExpExecArray;
    const ordered = escapeRegex(letters).replace(/(\p{L})-(\p{L})|-/gu, (range, a?: string, b?: string) =>
      a && b && a <= b ? range : range.replace('-', '\\-'),
    );
    return String.raw`[${negation && '^'}${ordered}]\p{M}*`;
  };
  return word.split(WILDCARD).map(translate).join('');
}

const foldedBooks = new WeakMap<BookData, { key: string; units: string[] }>();

export const unitText = ({ text, unitStarts }: BookData, unit: number): string =>
  text.slice(unitStarts[unit], unitStarts[unit + 1] - 1);

export function foldedUnits(book: BookData, options: FoldOptions): string[] {
  const key = JSON.stringify(options);
  let folded = foldedBooks.get(book);
  if (folded?.key !== key) {
    folded = { key, units: Array.from(book.verses, (_, unit) => fold(unitText(book, unit), options)) };
    foldedBooks.set(book, folded);
  }
  return folded.units;
}

const CLUSTER = /[^](?:\p{M}|\u200c|\u200d|[\u1160-\u11ff])*/gu;

/** Finds an expression in folded units, and gives the offsets in the original ones. */
export class PatternFinder {
  private readonly regex: RegExp;
  /** A search may touch every letter of a text, and few of them differ. */
  private readonly foldedLengths = new Map<string, number>();

  constructor(
    pattern: Pattern,
    private readonly options: FoldOptions,
  ) {
    this.regex = compilePattern(pattern, options);
  }

  test(folded: string): boolean {
    return folded.search(this.regex) >= 0;
  }

  find(original: string, folded: string): Span[] {
    const spans = [...folded.matchAll(this.regex)]
      .filter(([match]) => match)
      .map(({ 0: match, index }) => ({ from: index, to: index + match.length }));
    if (!/[^ -~‘’“”]/.test(original)) return spans;
    const sources: Span[] = [];
    for (const { 0: cluster, index } of original.matchAll(CLUSTER)) {
      let length = this.foldedLengths.get(cluster);
      if (length === undefined)
        this.foldedLengths.set(cluster, (length = fold(cluster, this.options).length));
      while (length--) sources.push({ from: index, to: index + cluster.length });
    }
    return spans.map(({ from, to }) => ({
      from: sources.at(from)?.from ?? 0,
      to: sources.at(to - 1)?.to ?? original.length,
    }));
  }
}
