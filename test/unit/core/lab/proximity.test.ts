import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlaneSearch } from '#core/els/planes.ts';
import { crossPairings, designExperiment, figuresOf, truePairs } from '#core/lab/experiment.ts';
import { PerturbedSearch } from '#core/lab/perturbed.ts';
import { proximity } from '#core/lab/proximity.ts';
import { binomialTail, productTail, racePairings } from '#core/lab/statistics.ts';
import { Random } from '#core/random.ts';
import { readExperimentRows } from '#formats/experiment-rows.ts';
import { KERNELS, simdProximity } from '../../../support/kernels.ts';
import * as plain from '../../../support/proximity-plain.ts';

function searchOf(codes, alphabetSize) {
  const planes = new PlaneSearch(KERNELS.simd());
  planes.setText(codes, alphabetSize);
  return new PerturbedSearch(planes, codes);
}

it('ranks as the plain definition does, with the kernel and without it', () => {
  const referee = simdProximity();
  let defined = 0;
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 3, max: 9 }),
    fc.integer({ min: 150, max: 2500 }),
    (seed, alphabet, length) => {
      const random = new Random(seed);
      const codes = Uint16Array.from({ length }, () => random.below(alphabet));
      const words = [0, 1].map(() =>
        Array.from({ length: 5 + random.below(3) }, () => random.below(alphabet)),
      );
      const expected = plain.proximity(...words.map((word) => plain.perturbedSequences(codes, word)));
      const search = searchOf(codes, alphabet);
      const [a, b] = words.map((word) => search.find(word));
      expect([proximity(a, b), proximity(a, b, referee)]).toEqual([expected, expected]);
      if (expected) defined++;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(defined).toBeGreaterThan(8);
});

it('gives the figures and ranks of a plain experiment, however the pairings are shared out', () => {
  const random = new Random(5);
  const alphabet = [...'רביאמש'];
  const spell = (length) => Array.from({ length }, () => alphabet[random.below(6)]).join('');
  const text = spell(3000);
  const rows = Array.from({ length: 3 }, () => ({
    names: [`רבי${spell(2)}`, spell(5), spell(3)],
    dates: [spell(5)],
  }));
  const codesOf = (letters) => Array.from(letters, (letter) => alphabet.indexOf(letter));
  const search = searchOf(Uint16Array.from(codesOf(text)), 6);
  const found = {};
  const find = (word) => (found[word] ??= search.find(codesOf(word)));
  const proximityOf = (name, date) => proximity(find(name), find(date));
  const design = designExperiment(rows, alphabet);
  const p = figuresOf(truePairs(design, proximityOf));
  const table = crossPairings(design, proximityOf);

  const stream = new Random(7, 0);
  const expected = plain.experiment(text, rows, 501, (order) => stream.shuffle(order));
  expect(p).toEqual(expected.p.map((value) => expect.closeTo(value, 10)));
  expect(racePairings(table, p, 7, 500, { from: 0, to: 1 }).asGood.map((count) => count + 1)).toEqual(
    expected.ranks,
  );

  const race = (from, to) => racePairings(table, p, 7, 25_000, { from, to }).asGood[1];
  expect(race(0, 1) + race(1, 3)).toBe(race(0, 3));
  expect(design.excluded.map(({ reason }) => reason)).toEqual(Array(3).fill('tooShort'));
});

it('keeps its tails sane for no pairs and for very many', () => {
  expect([
    binomialTail({ count: 0, small: 0 }),
    productTail({ count: 0, surprise: 0 }),
    productTail({ count: 3, surprise: 0 }),
  ]).toEqual([1, 1, 1]);
  expect(productTail({ count: 5000, surprise: 5000 })).toBeCloseTo(0.5, 1);
  expect(binomialTail({ count: 5000, small: 1000 })).toBeCloseTo(0.5, 1);
});

const ROWS = [
  { names: ['אברהם', 'הראבד'], dates: ['כחשון', 'כבחשון', 'בכחשון'] },
  { names: ['יצחקי'], dates: [] },
];

it.each([
  'אברהם הראבד\tכחשון כבחשון בכחשון\nיצחקי',
  'My list\r\n\r\nrow;Names;Dates\r\n1;אברהם הראבד;20 Heshvan\r\n;;\r\n2;יצחקי;\r\n',
  '1,"אברהם, הראבד",20 Cheshvan\r2,יצחקי,',
])('reads rows as people save them: %j', (text) => expect(readExperimentRows(text)).toEqual(ROWS));

it('names the line of a date that it cannot read', () => {
  expect(() => readExperimentRows('אברהם;1 Av\nיצחקי;32 Av')).toThrow('Line 2: “32 Av” is not a date');
});
