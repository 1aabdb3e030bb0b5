import { tokenize } from '../text/tokenize.ts';
import { compilePattern } from './patterns.ts';
import { MAX_DISTANCE, queryProblems, type Pair, type Query, type Term } from './query.ts';
import { STRONGS_NUMBER } from './tags.ts';

export type Lexeme = { at: number } & (
  | { kind: '(' | ')' | 'or' | 'and' | 'not' | 'end' }
  | { kind: 'distance'; pair: Pair['kind']; distance?: number }
  | { kind: 'operand'; query: Query }
);

/** The terms of a run without spaces. It is cut into words just as a text is, so `Beer-sheba` gives two. */
function termsOf(run: string, at: number, isQuoted: boolean): Term[] {
  const span = { kind: 'term', from: at, to: at + run.length } as const;
  const unpaired = run.replace(/\[[^[\]]+\]/g, (letters) => 'x'.repeat(letters.length)).search(/[[\]]/);
  if (unpaired >= 0 && !isQuoted) {
    throw (run[unpaired] === '[' ? queryProblems.unclosed : queryProblems.unopened)(
      at + unpaired,
      run[unpaired],
    );
  }
  const [name, morph] = run.split('@') as [string, string?];
  if (morph === '' || name === 'lemma:') throw queryProblems.wordExpected(span.to);
  if (STRONGS_NUMBER.test(name) || name.startsWith('lemma:')) {
    return [{ ...span, lemma: name.replace('lemma:', ''), morph }];
  }
  if (!name) return [{ ...span, morph }];
  const plain = name.replace(/\[[^[\]]+\]|[*?]/g, (wild) => 'x'.repeat(wild.length));
  return tokenize(plain)
    .map(({ from, to }): Term => ({
      ...span,
      from: at + from,
      to: at + to,
      word: name.slice(from, to),
      morph,
      isQuoted,
    }))
    .filter(({ word }) => !(isQuoted && word === '?'));
}

const phraseOf = (terms: Term[]): Query => (terms.length === 1 ? terms[0] : { kind: 'phrase', terms });

function readQuoted(body: string, at: number): Query {
  const terms = [...body.matchAll(/\S+/g)].flatMap((run) => termsOf(run[0], at + run.index, true));
  if (!terms.length) throw queryProblems.wordExpected(at);
  return phraseOf(terms);
}

function readRegex(source: string, at: number): Query {
  if (!source) throw queryProblems.wordExpected(at + 1);
  try {
    compilePattern({ kind: 'regex', source }, {});
  } catch (error) {
    throw queryProblems.badRegex(at, (error as Error).message.replace(/^.*: /s, '').toLowerCase());
  }
  return { kind: 'regex', source };
}

function readDistance(sign: string, digits: string | undefined, at: number): Lexeme {
  const pair = sign.startsWith('NEAR') ? 'near' : sign.includes('NEAR') ? 'apart' : 'stretch';
  if (pair === 'stretch' && digits === undefined) return { kind: 'distance', pair, at };
  const distance = Number(digits);
  if (!Number.isInteger(distance) || distance < 1 || distance > MAX_DISTANCE)
    throw queryProblems.badDistance(at);
  return { kind: 'distance', pair, distance, at };
}

const QUOTES = '"“”„«»';
const LEXEME = new RegExp(
  [
    String.raw`(?<bracket>[()])`,
    String.raw`(?<sign>(?:-|NOT\s+)?NEAR(?![\p{L}*?])|\.{3}|…)(?:/(?<digits>[^\s()${QUOTES}]*))?`,
    String.raw`(?<keyword>OR|AND|NOT)(?![^\s(${QUOTES}])`,
    String.raw`(?<minus>-)(?=\S)`,
    String.raw`(?<opening>=?[${QUOTES}])(?<quoted>[^${QUOTES}]*)(?<closing>[${QUOTES}])?`,
    String.raw`/(?<regex>(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\])*)(?<slash>/)?`,
    String.raw`(?:(?!\.{3})[^\s()…${QUOTES}])+`,
  ].join('|'),
  'gu',
);

export function lex(input: string): Lexeme[] {
  const lexemes = [...input.matchAll(LEXEME)].flatMap(({ 0: run, index: at, groups }): Lexeme | [] => {
    const found: Partial<Record<string, string>> = groups ?? {};
    const operand = (query: Query): Lexeme => ({ kind: 'operand', query, at });
    if (found.bracket) return { kind: found.bracket as '(' | ')', at };
    if (found.sign) return readDistance(found.sign, found.digits, at);
    if (found.keyword) return { kind: found.keyword.toLowerCase() as 'or' | 'and' | 'not', at };
    if (found.minus) return { kind: 'not', at };
    if (found.regex !== undefined) {
      if (!found.slash) throw queryProblems.unclosed(at, '/');
      return operand(readRegex(found.regex, at));
    }
    if (found.opening) {
      const start = at + found.opening.length;
      if (!found.closing) throw queryProblems.unclosed(start - 1, input[start - 1]);
      if (!found.quoted) throw queryProblems.wordExpected(start);
      const isLiteral = found.opening.startsWith('=');
      return operand(isLiteral ? { kind: 'literal', source: found.quoted } : readQuoted(found.quoted, start));
    }
    const terms = termsOf(run, at, false);
    return terms.length ? operand(phraseOf(terms)) : [];
  });
  return [...lexemes, { kind: 'end', at: input.length }];
}
