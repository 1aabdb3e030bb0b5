import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuery } from '#core/search/parse.ts';
import { Problem } from '#core/problem.ts';
import { findAndList } from '#core/search/findings.ts';
import { Search } from '#core/search/search.ts';
import { corpusOf } from '../../../support/corpus.ts';

const SPELLINGS = { a: 'a', A: 'a', ab: 'ab', 'Áb,': 'ab', b: 'b', 'b.': 'b', ba: 'ba', abc: 'abc' };
const PATTERNS = {
  a: /^a$/,
  AB: /^ab$/,
  b: /^b$/,
  ba: /^ba$/,
  zz: /^zz$/,
  'a*': /^a/,
  '*a': /a$/,
  '?b': /^.b$/,
  '[ab]': /^[ab]$/,
  'a*c': /^a.*c$/,
};

const verse = fc.array(fc.constantFrom(...Object.keys(SPELLINGS)), { maxLength: 7 });
const texts = fc.array(fc.array(verse, { minLength: 1, maxLength: 7 }), { minLength: 1, maxLength: 3 });
const phrase = fc
  .array(fc.constantFrom(...Object.keys(PATTERNS)), { minLength: 1, maxLength: 3 })
  .map((words) => ({ words }));
const placed = fc.oneof(phrase, fc.record({ sign: fc.constant('OR'), left: phrase, right: phrase }));
const pair = fc.record({
  sign: fc.constantFrom('NEAR', '-NEAR', '...'),
  distance: fc.integer({ min: 1, max: 9 }),
  left: placed,
  right: placed,
});
const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    phrase,
    pair,
    fc.record({ sign: fc.constant('...'), left: placed, right: placed }),
    fc.record({ sign: fc.constantFrom('OR', 'AND', 'NOT'), left: tie('query'), right: tie('query') }),
  ),
}));

const write = ({ words, sign, distance, left, right }) =>
  words
    ? `"${words.join(' ')}"`
    : `(${write(left)} ${sign}${distance ? `/${distance}` : ''} ${write(right)})`;

function plainRuns(tokens, { words, sign, distance, left, right }) {
  if (words) {
    return tokens.flatMap(({ unit, book }, first) =>
      words.every(
        (word, at) => tokens[first + at]?.unit === unit && PATTERNS[word].test(tokens[first + at].form),
      )
        ? { first, last: first + words.length - 1, unit, book }
        : [],
    );
  }
  const [lefts, rights] = [plainRuns(tokens, left), plainRuns(tokens, right)];
  const precedes = (a, b) =>
    a.book === b.book && b.first > a.last && (distance ? b.first - a.last <= distance : a.unit === b.unit);
  const isNear = (run, others) => others.some((other) => precedes(run, other) || precedes(other, run));
  if (sign === 'OR') return [...lefts, ...rights];
  if (sign === '...') return lefts.filter((run) => rights.some((other) => precedes(run, other)));
  if (sign === '-NEAR') return lefts.filter((run) => !isNear(run, rights));
  return [...lefts.filter((run) => isNear(run, rights)), ...rights.filter((run) => isNear(run, lefts))];
}

function plainMatch(tokens, node, unit) {
  if (!['OR', 'AND', 'NOT'].includes(node.sign))
    return plainRuns(tokens, node).some((run) => run.unit === unit);
  const [left, right] = [node.left, node.right].map((part) => plainMatch(tokens, part, unit));
  return { OR: left || right, AND: left && right, NOT: left && !right }[node.sign];
}

const corpusFor = (books) => corpusOf(books.map((verses) => verses.map((words) => words.join(' '))));

test('any query finds the units that a plain scan finds', () => {
  fc.assert(
    fc.property(texts, query, (books, node) => {
      const units = books.flatMap((verses, book) => verses.map((words) => ({ book, words })));
      const tokens = units.flatMap(({ book, words }, unit) =>
        words.map((word) => ({ book, unit, form: SPELLINGS[word] })),
      );
      const found = new Search(corpusFor(books)).units(parseQuery(write(node)));
      expect([...found]).toEqual([...units.keys()].filter((unit) => plainMatch(tokens, node, unit)));
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('whatever is typed gives results or a problem that can be shown', () => {
  const corpus = corpusFor([[['a', 'Áb,', 'b.'], [], ['ba']]]);
  const piece = fc.constantFrom(
    ...'ab "()[]*?-/=@\\^!…״'.split(''),
    ' OR ',
    ' NEAR/2 ',
    ' NOT ',
    'H1',
    'lemma:',
    ' ',
    '"',
    'a',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), fc.boolean(), (pieces, inContext) => {
      try {
        findAndList(
          corpus,
          { query: pieces.join('') },
          { context: inContext ? { width: 2, side: 'left' } : undefined },
        );
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
      }
    }),
    { seed: 4, numRuns: 8000 },
  );
});
