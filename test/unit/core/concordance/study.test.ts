import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logLikelihood } from '#core/concordance/keyness.ts';
import { bookOfPasted } from '#core/concordance/pasted.ts';
import { Study } from '#core/concordance/study.ts';
import { corpusOf, corpusOfBooks, marked } from '../../../support/corpus.ts';

const study = (body, settings = {}) => new Study(corpusOfBooks([bookOfPasted(body)]), settings);

function counts(body, settings = {}) {
  const { words, counts } = study(body, settings).overview();
  return Object.fromEntries(words.map((word, at) => [word, counts[at]]));
}

function plainCounts(items) {
  const found = {};
  for (const item of items) found[item] = (found[item] ?? 0) + 1;
  return found;
}

test('words, phrases and collocates are those of a plain count', () => {
  const lines = fc.array(fc.array(fc.constantFrom('a', 'A', 'b', 'c', 'dd'), { maxLength: 12 }), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(lines, fc.integer({ min: 2, max: 4 }), (given, size) => {
      const body = given.map((words) => words.join(', ')).join('\n');
      const units = given.map((words) => words.map((word) => word.toLowerCase()));
      const all = units.flat();
      expect(counts(body)).toEqual(plainCounts(all));

      const runs = units.flatMap((words) =>
        words.slice(size - 1).map((_, at) => words.slice(at, at + size).join(' ')),
      );
      const phrases = study(body)
        .phrases(size)
        .phrases.map(({ text, count }) => [text.toLowerCase(), count]);
      expect(phrases.sort()).toEqual(
        Object.entries(plainCounts(runs))
          .filter(([, count]) => count > 1)
          .sort(),
      );

      const near = all.filter(
        (word, at) => word !== 'dd' && all.slice(Math.max(0, at - size), at + size + 1).includes('dd'),
      );
      expect(
        Object.fromEntries(
          study(body)
            .collocates('dd', size)
            .map(({ key, here }) => [key, here]),
        ),
      ).toEqual(plainCounts(near));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('a word is in lower case and its commonest spelling', () => {
  expect(counts('Été été ÉTÉ ete ete λόγος')).toEqual({ été: 5, λόγος: 1 });
  expect(counts('Año año ano', { keepsAccents: true })).toEqual({ año: 2, ano: 1 });
});

test('filters', () => {
  const body = 'undo redo unfit 12 we’ll';
  expect(Object.keys(counts(body, { begins: ['UN'], ends: ['do'] }))).toEqual(['redo', 'undo', 'unfit']);
  expect(Object.keys(counts(body, { begins: ['un'], ends: ['do'], needsBoth: true }))).toEqual(['undo']);
  expect(Object.keys(counts(body, { contains: 'fi' }))).toEqual(['unfit']);
  expect(Object.keys(counts(body, { skipsNumbers: true, stopWords: ["we'll", 'Redo'] }))).toEqual([
    'undo',
    'unfit',
  ]);
});

test('a no-break space joins words; edits merge and remove', () => {
  const body = 'Holy\u00a0Roman\u00a0Empire is holy, holy\u00a0roman\u00a0empire was';
  expect(counts(body)).toEqual({ 'holy\u00a0roman\u00a0empire': 2, holy: 1, is: 1, was: 1 });
  const edits = { merged: [['is', 'was']], removedWords: ['holy'], removedTokens: [0] };
  expect(counts(body, edits)).toEqual({ 'holy\u00a0roman\u00a0empire': 1, 'is + was': 2 });
  expect(marked(study(body, edits).contexts('is', { width: 1 }).lines)).toEqual(['is', 'was']);
  expect(marked(study(body, edits).contexts('holy roman empire', { width: 1 }).lines)).toEqual([
    'holy\u00a0roman\u00a0empire',
  ]);
});

test('marks make sections and are not words; faults are reported', () => {
  const marks = study('x [[one]] x x\n[[two]] y [[one]] x\n[[open y');
  const { sections, faults, keys } = marks.overview();
  expect(sections.map(({ name, words }) => [name, words])).toEqual([
    [undefined, 1],
    ['one', 2],
    ['two', 1],
    ['one', 3],
  ]);
  expect(keys).toEqual(['x', 'y', 'open']);
  expect(faults).toMatchObject({ repeated: ['one'], unclosed: [{ verse: 3 }] });
  expect(marks.distributions(['x'])[0]).toMatchObject({ total: 4, bySection: [1, 2, 0, 1] });
  expect(study('# A\nx\n## B\nx x').distributions(['x'])[0].bySection).toEqual([1, 2]);
});

test('key words set a range against the rest by log-likelihood', () => {
  // Two words that never meet in two equal halves: G² = 2 N ln 2.
  expect(logLikelihood(4, 4, 0, 4)).toBeCloseTo(16 * Math.LN2);
  expect(logLikelihood(10, 100, 30, 300)).toBeCloseTo(0);
  const verse = { book: 'B0', chapter: 1, verse: 1 };
  const words = new Study(corpusOf([['a a a a'], ['b b b b']]), {
    ranges: [{ first: verse, last: verse }],
  }).keyWords();
  expect(words).toMatchObject([
    { word: 'a', here: 4, there: 0, expected: 2, score: expect.closeTo(16 * Math.LN2) },
    { word: 'b', here: 0, there: 4, score: expect.closeTo(-16 * Math.LN2) },
  ]);
});
