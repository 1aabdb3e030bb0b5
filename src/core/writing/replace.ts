import { defineProblems } from '../problem.ts';
import type { Stretch } from './edit.ts';

export const replaceProblems = defineProblems('replaceProblems', {
  badPattern: (pattern: string) => `“${pattern}” is not a valid regular expression.`,
  tooSlow: (seconds: number) => `The search was stopped after ${seconds} seconds. Try a simpler expression.`,
  tooMany: (most: number) => `There are more than ${most} matches. Search for something narrower.`,
});

export interface TextQuery {
  find: string;
  replacement: string;
  isPattern: boolean;
  matchesCase: boolean;
  wholeWords: boolean;
  /** Runs to the end and reports nothing: only its time is of interest. */
  isTrial?: boolean;
}

export interface TextMatch extends Stretch {
  line: number;
  before: string;
  found: string;
  after: string;
  insert: string;
}

const MOST_MATCHES = 100_000;
const CONTEXT = 40;
const IN_WORD = String.raw`[\p{L}\p{M}\p{N}]`;

export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
export const asWholeWord = (source: string): string => `(?<!${IN_WORD})(?:${source})(?!${IN_WORD})`;

function patternOf({ find, isPattern, matchesCase, wholeWords }: TextQuery): RegExp {
  const source = isPattern ? find : literalPattern(find);
  try {
    const alone = new RegExp(source, matchesCase ? 'gmu' : 'gimu');
    return wholeWords ? new RegExp(asWholeWord(source), alone.flags) : alone;
  } catch {
    throw replaceProblems.badPattern(find);
  }
}

const SIGNS: Partial<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', $$: '$' };

const expanded = (replacement: string, match: RegExpExecArray): string =>
  replacement.replace(/\\[nt\\]|\$(?:[$&\d]|<(\w+)>)/g, (sign, name?: string) => {
    if (name) return match.groups?.[name] ?? '';
    const group = sign === '$&' ? 0 : Number(sign[1]);
    return SIGNS[sign] ?? (group < match.length ? (match.at(group) ?? '') : sign);
  });

/** The matches in each text. */
export function findInTexts(texts: readonly string[], query: TextQuery): TextMatch[][] {
  const pattern = patternOf(query);
  if (query.isTrial) return texts.map((text) => text.match(pattern)).map(() => []);
  let total = 0;
  return texts.map((text) => {
    let [line, lineEnd] = [1, text.indexOf('\n')];
    return Array.from(query.find ? text.matchAll(pattern) : [], (match) => {
      if (++total > MOST_MATCHES) throw replaceProblems.tooMany(MOST_MATCHES);
      const [from, to] = [match.index, match.index + match[0].length];
      for (; lineEnd >= 0 && lineEnd < from; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
      return {
        from,
        to,
        line,
        before: ((from > CONTEXT ? '…' : '') + text.slice(Math.max(0, from - CONTEXT), from)).replace(
          /^[^]*\n/,
          '',
        ),
        found: match[0],
        after: (text.slice(to, to + CONTEXT) + (to + CONTEXT < text.length ? '…' : '')).split('\n')[0],
        insert: query.isPattern ? expanded(query.replacement, match) : query.replacement,
      };
    });
  });
}

export const replaced = (text: string, matches: readonly TextMatch[]): string =>
  matches.map(({ from, insert }, index) => text.slice(matches[index - 1]?.to ?? 0, from) + insert).join('') +
  text.slice(matches.at(-1)?.to ?? 0);
