import { expect, test } from 'vitest';
import { parseReference } from '#core/references/parse.ts';
import { withApparatus } from '#core/search/apparatus.ts';
import { composeQuery, emptyFields } from '#core/search/compose.ts';
import { countInText, exactAndLoose, findAndList, findReferences } from '#core/search/findings.ts';
import { parseQuery } from '#core/search/parse.ts';
import { offsetOfProblem } from '#core/search/query.ts';
import { resolveScope } from '#core/search/scope.ts';
import { fold } from '#core/text/fold.ts';
import { builtIn, corpusOf, corpusOfBooks, linesOf, marked } from '../../../support/corpus.ts';
import { loadBook, textInfo } from '../../../support/packs.ts';

const hitsIn = (verses, query, options = {}, language = 'en') =>
  marked(findAndList(corpusOf([verses], language), { query, options }).lines);
const refsIn = async (text, query, more = {}) =>
  findReferences(await builtIn(text), { query, ...more }, Infinity).refs;

test.each([
  ['kjv', 'charity', 24, 28],
  ['kjv', 'begat', 139, 225],
  ['kjv', '"in the beginning"', 17],
  ['kjv', '"holy holy holy"', 2],
  ['kjv', 'faith hope', 8],
  ['kjv', 'grace -peace', 141],
  ['kjv', 'bapti*', 91],
  ['wlc', 'בראשית', 5, 5],
  ['wlc', 'brawyt', 5, 5],
  ['wlc', 'משפט', 132, 135],
  ['wlc', 'H7225', 49, 51],
  ['wlc', 'H07225', 49, 51],
  ['sblgnt', 'λογος', 65, 68],
  ['sblgnt', 'logos', 65, 68],
])('%s has %s in %i verses', { timeout: 30_000 }, async (text, query, units, hits = undefined) => {
  expect(findAndList(await builtIn(text), { query })).toMatchObject({ units, ...(hits && { hits }) });
});

test('morphology narrows a lemma, and a dictionary word finds its number', async () => {
  const wlc = await builtIn('wlc');
  const plain = wlc.books.flatMap(({ lemmas, morphs }) =>
    [...lemmas.ids].filter(
      (id, token) =>
        /H1254(?!\d)/.test(lemmas.strings[id]) && morphs.strings[morphs.ids[token]].includes('Vqp'),
    ),
  );
  expect(plain.length).toBeGreaterThan(10);
  expect(findAndList(wlc, { query: 'H1254@Vqp' }).hits).toBe(plain.length);
  expect(findAndList({ ...wlc, headwords: { H7225: 'רֵאשִׁית' } }, { query: 'lemma:ראשית' }).hits).toBe(51);
  await expect(refsIn('kjv', 'H1254')).rejects.toThrow('no lemmas');
});

test('Latin letters are read by their sound when the keys give nothing', async () => {
  expect(await refsIn('sblgnt', 'theos agape')).toContain('1John.4.8');
  expect(await refsIn('wlc', 'shalom')).toEqual(expect.arrayContaining(await refsIn('wlc', 'שלום')));
  expect(await refsIn('wlc', '"bereshit bara elohim"')).toEqual(['Gen.1.1']);
});

test('accents, points and case count only when asked for', () => {
  expect(hitsIn(['ὅτι ὁ', 'ὅτε'], 'ὁτι')).toEqual(['ὅτι']);
  expect(hitsIn(['λ\u1f79γος λογός'], 'λ\u03ccγος', { keepAccents: true })).toEqual(['λ\u1f79γος']);
  expect(hitsIn(['ב\u05bc\u05b8ר ב\u05b7ר'], 'ב\u05b8\u05bcר', { keepPoints: true })).toEqual([
    'ב\u05bc\u05b8ר',
  ]);
  expect(hitsIn(['கால் கல்'], 'கல்')).toEqual(['கல்']);
  expect(hitsIn(['LORD Lord lord'], 'LO*', { keepCase: true })).toEqual(['LORD']);
});

test('patterns and literal text are marked exactly, in pointed text too', async () => {
  expect(hitsIn(['Lord, Lord; lord lord'], '="lord, lord"')).toEqual(['Lord, Lord']);
  expect(hitsIn(['Straße élan', 'mélange'], String.raw`/\bela\w/`)).toEqual(['élan']);
  expect(hitsIn(['Where art thou? he said'], '"where art thou?"')).toEqual(['Where art thou']);
  expect(hitsIn(['a b c', 'b c'], '(a x) OR c')).toEqual(['c', 'c']);
  const genesis = corpusOfBooks([(await loadBook('wlc', 'Gen')).data], 'hbo');
  const hits = marked(findAndList(genesis, { query: '/שמים/' }).lines);
  expect(new Set(hits.map((hit) => fold(hit)))).toEqual(new Set(['שמימ']));
  expect(hits[0].length).toBeGreaterThan(6);
});

test.each([
  ['faith (hope', 6],
  ['faith hope)', 10],
  ['a "b c', 2],
  ['a OR', 4],
  ['a NEAR/1001 b', 2],
  ['a NEAR b', 2],
  ['a /(/', 2],
  ['s[ai', 1],
  ['(a b) NEAR/3 c', 6],
  ['('.repeat(60), 50],
])('%s breaks at %i', (query, at) => {
  expect(() => parseQuery(query)).toThrow(expect.toSatisfy((problem) => offsetOfProblem(problem) === at));
});

test('a scope has groups and pieces, which may overlap; earlier results narrow it', async () => {
  const within = (range, query = 'charity') =>
    refsIn('kjv', query, { ranges: resolveScope(textInfo('kjv'), range, parseReference) });
  expect(await within('Rev; 1 Cor 13:1-2, 1Cor.13.2-1Cor.13.3')).toEqual([
    '1Cor.13.1',
    '1Cor.13.2',
    '1Cor.13.3',
    'Rev.2.19',
  ]);
  expect([...(await within('ot', 'begat')), ...(await within('nt', 'begat'))]).toHaveLength(139);
  expect(await within('torah; prophets; writings', 'begat')).toEqual(await within('ot', 'begat'));
  expect(() => resolveScope(textInfo('wlc'), 'nt', parseReference)).toThrow('no part of this range');
  expect(await refsIn('kjv', 'hope', { within: ['faith'] })).toHaveLength(8);
});

test('titles and read forms are searched when asked for', async () => {
  const psalms = (await loadBook('kjv', 'Ps')).data;
  const find = (book) => findReferences(corpusOfBooks([book]), { query: 'Absalom' }, 9).refs;
  expect([find(psalms), find(withApparatus(psalms))]).toEqual([[], ['Ps.3.1']]);
});

test('no hits bring close spellings and the words in any order', async () => {
  const kjv = await builtIn('kjv');
  expect(findAndList(kjv, { query: 'hope fiath' }).spellings[0]).toBe('hope faith');
  expect(findAndList(kjv, { query: '"hope faith"' }).anyOrder).toEqual({ query: 'hope faith', units: 8 });
  expect(exactAndLoose('"a, b" -"c d" "e f"').loose).toBe('a b -"c d" e f');
  expect(countInText(kjv, { query: 'faith hope' })).toMatchObject({ exact: 1, anyOrder: 8 });
});

test('lines in context cross verse ends, and sort by either neighbour', () => {
  const corpus = corpusOf([['z x a', 'b x', 'c a x b']]);
  const lines = (side) =>
    linesOf(findAndList(corpus, { query: 'x' }, { context: { width: 1, side } }).lines).map(({ text }) =>
      text.trim(),
    );
  expect(lines('left')).toEqual(['a x b', 'b x c', 'z x a']);
  expect(lines('right')).toEqual(['z x a', 'a x b', 'b x c']);
});

test('the form writes the query', () => {
  const fields = {
    all: 'a, b',
    any: 'c d',
    none: 'e',
    ends: 'eth',
    first: 'f g',
    second: 'h',
    lemma: 'H1254',
    morph: 'Vqp',
  };
  expect(composeQuery({ ...emptyFields(), ...fields })).toBe('a b (c OR d) *eth "f g" NEAR/5 h H1254@Vqp -e');
});
