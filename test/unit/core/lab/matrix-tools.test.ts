import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WordList } from '#core/analysis/word-list.ts';
import { countLetters } from '#core/els/expected.ts';
import { PlaneSearch, WHOLE } from '#core/els/planes.ts';
import { makeQuery, spellWord } from '#core/els/query.ts';
import { BEST_MATRIX, smallestTable } from '#core/lab/best-matrix.ts';
import { blockLength, findBlocks } from '#core/lab/blocks.ts';
import { findCrossings } from '#core/lab/crossings.ts';
import { lineOf } from '#core/lab/cylinder.ts';
import { SLANTS } from '#core/lab/directions.ts';
import { closestMeetings, smallestSkips } from '#core/lab/meetings.ts';
import { PerturbedSearch } from '#core/lab/perturbed.ts';
import { proximity } from '#core/lab/proximity.ts';
import { WordFinder } from '#core/lab/words-around.ts';
import { Random } from '#core/random.ts';
import { KERNELS, simdProximity } from '../../../support/kernels.ts';
import { loadStream } from '../../../support/packs.ts';
import { delta } from '../../../support/proximity-plain.ts';

const search = new PlaneSearch(KERNELS.simd());
const sequencesOf = (words, count) =>
  words.map((word) => ({
    keys: smallestSkips(search, makeQuery(search.letterCount, word), count),
    length: word.length,
  }));
const positionsOf = (key, length) =>
  Array.from({ length }, (_, letter) => lineOf(key).lowest + letter * lineOf(key).size);

describe('published figures', async () => {
  const [genesis, torah] = [await loadStream('koren', ['Gen']), await loadStream('koren')];
  const use = (stream, ...words) => {
    search.setText(stream.data.codes, 22);
    return words.map((word) => spellWord(stream, word));
  };

  it('finds the blocks of תורה', () => {
    const [word] = use(genesis, 'תורה');
    const { total, keys } = findBlocks(search, makeQuery(genesis.length, word, { maxSkip: 50 }), 5, 99);
    expect([total, lineOf(keys[0], 4), blockLength(keys[0], keys[1], 4)]).toEqual([
      13,
      { size: 7, lowest: 15_347, length: 4 },
      10_230,
    ]);
  });

  it('finds where the hammer meets the anvil', () => {
    const meetings = closestMeetings(sequencesOf(use(genesis, 'פטיש', 'סדן'), 25), 2);
    expect(meetings[0].distance).toBe(19);
    expect(
      meetings.map(({ keys }) =>
        keys.map((key) => `${lineOf(key).size} at ${lineOf(key).lowest}`).join(', '),
      ),
    ).toEqual(['24 at 77069, 5 at 77130', '173 at 21860, 3 at 22256']);
  });

  it.each([
    ['צדקיהו', 'מתניה', 2],
    ['בנבנשת', 'הורוויץ', 68],
  ])('gives c(%s, %s) = %i/125', (one, other, rank) => {
    const words = use(genesis, one, other);
    const perturbed = new PerturbedSearch(search, genesis.data.codes);
    expect(proximity(...words.map((word) => perturbed.find(word)), simdProximity())).toEqual({
      rank,
      of: 125,
    });
  });

  it('finds a table for the four words that is no larger than the published one', () => {
    const published = [
      [222_263, 36, 7],
      [222_045, 71, 5],
      [222_288, 39, 4],
      [222_368, 33, 4],
    ];
    const cells = published.flatMap(([lowest, skip, length]) =>
      Array.from({ length }, (_, letter) => lowest + letter * skip),
    );
    const table = smallestTable(
      sequencesOf(use(torah, 'התאומים', 'מגדלי', 'הפיל', 'מטוס'), BEST_MATRIX.sequences),
      400,
      WHOLE,
    );
    expect(table.rows * table.columns).toBeLessThanOrEqual(areaAround(cells, 35));
    expect(
      areaAround(
        table.keys.flatMap((key, at) => positionsOf(key, [7, 5, 4, 4][at])),
        table.width,
      ),
    ).toBe(table.rows * table.columns);
  });
});

/** The least rectangle that holds the cells, wherever the cylinder is cut. */
function areaAround(cells, width) {
  const spread = (values) => Math.max(...values) - Math.min(...values) + 1;
  return Math.min(
    ...cells.map(
      (cut) =>
        spread(cells.map((cell) => Math.floor((cell - cut) / width))) *
        spread(cells.map((cell) => (((cell - cut) % width) + width) % width)),
    ),
  );
}

const texts = (length, alphabet) =>
  fc
    .nat()
    .map((seed) => new Random(seed))
    .map((random) => Uint16Array.from({ length }, () => random.below(alphabet)));
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const WORDS = [
  [0, 1, 2],
  [3, 4, 0],
  [5, 1, 4],
];

it('ranks meetings of two and of three words as trying all of them does', () => {
  const property = fc.property(texts(600, 9), fc.constantFrom(2, 3), (codes, count) => {
    search.setText(codes, 9);
    const words = sequencesOf(WORDS.slice(0, count), 5);
    const distances = product(
      words.map(({ keys }) =>
        keys.map((key) => ({ skip: lineOf(key).size, positions: positionsOf(key, 3) })),
      ),
    ).map((lines) => {
      const widths = lines
        .flatMap(({ skip }) => Array.from({ length: 10 }, (_, at) => Math.round(skip / (at + 1))))
        .filter(Boolean);
      return Math.min(
        ...widths.map((width) =>
          lines
            .flatMap((a, at) => lines.slice(at + 1).map((b) => delta(a, b, width)))
            .reduce((a, b) => a + b),
        ),
      );
    });
    expect(closestMeetings(words, 6).map(({ distance }) => distance)).toEqual(
      distances.sort((a, b) => a - b).slice(0, 6),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('finds the smallest table that trying every choice and width finds', () => {
  const property = fc.property(texts(120, 6), (codes) => {
    search.setText(codes, 6);
    const words = sequencesOf(WORDS, 3);
    let least = Infinity;
    for (const keys of product(words.map((word) => word.keys))) {
      for (let width = 2; width <= 120; width++) {
        const cells = keys.map((key) => positionsOf(key, 3));
        for (const cut of cells.flat()) {
          const placed = cells.map((word) =>
            word.map((cell) => [Math.floor((cell - cut) / width), (((cell - cut) % width) + width) % width]),
          );
          // A word that wraps round the table's edge does not stand in it as a line.
          if (placed.some(([a, b, c]) => b[1] - a[1] !== c[1] - b[1])) continue;
          const spread = (axis) =>
            Math.max(...placed.flat().map((cell) => cell[axis])) -
            Math.min(...placed.flat().map((cell) => cell[axis])) +
            1;
          least = Math.min(least, spread(0) * spread(1));
        }
      }
    }
    const table = smallestTable(words, 400, WHOLE);
    expect(table ? table.rows * table.columns : Infinity).toBe(least);
  });
  fc.assert(property, { seed: 2, numRuns: 12 });
});

const skipsOf = (width, mostStep) => [
  ...new Set(
    [1, width, width + 1, width - 1].flatMap((skip) => [skip, -skip, mostStep * skip, -mostStep * skip]),
  ),
];

it('finds the crossings of a word and a value that comparing all their places finds', () => {
  const values = [1, 2, 5, 0];
  const property = fc.property(
    texts(70, 4),
    fc.integer({ min: 7, max: 12 }),
    fc.constantFrom(1, 2),
    fc.nat(2),
    (codes, width, mostStep, distance) => {
      const runs = (passes) =>
        product([[...codes.keys()], skipsOf(width, mostStep), [2, 3, 4, 5, 6]])
          .map(([start, skip, length]) => Array.from({ length }, (_, letter) => start + letter * skip))
          .filter(
            (cells) =>
              cells.every((cell) => cell in codes) &&
              passes(
                cells.map((cell) => codes[cell]),
                cells,
              ),
          );
      const words = runs((letters) => letters.join() === '0,3,1');
      const sums = runs(
        (letters, cells) =>
          cells[1] > cells[0] &&
          !letters.includes(3) &&
          letters.reduce((sum, code) => sum + values[code], 0) === 6,
      );
      const isNear = (a, b) =>
        [-2, -1, 0, 1, 2].some((row) => Math.max(Math.abs(row), Math.abs(b - a - row * width)) <= distance);
      const plain = product([words, sums]).filter(([one, other]) =>
        one.some((a) => other.some((b) => isNear(a, b))),
      );
      const sought = [
        { word: [0, 3, 1], slants: SLANTS },
        { value: 6, values, slants: SLANTS },
      ];
      expect(findCrossings(codes, { sought, width, mostStep, distance }, 5).total).toBe(plain.length);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 25 });
});

it('finds the words through a letter and around it, and about as many as it expects', () => {
  const spellings = ['ab', 'abc', 'cca', 'bcab'];
  const list = new WordList(
    spellings.map((word) => ({ word, gloss: '' })),
    [...'abc'],
  );
  const sums = { found: 0, expected: 0 };
  const property = fc.property(texts(400, 3), (codes) => {
    const finder = () => new WordFinder(codes, countLetters(codes, 3), list, 3);
    const plain = (passes) =>
      product([[...codes.keys()], skipsOf(20, 2), spellings.slice(1)])
        .filter(([start, skip, word]) =>
          [...word].every((letter, at) => 'abc'[codes[start + at * skip]] === letter),
        )
        .filter(([start, skip, word]) => passes(Array.from(word, (_, at) => start + at * skip)))
        .map(String)
        .sort();
    const names = ({ words }) => words.map(({ start, skip, word }) => `${start},${skip},${word}`).sort();
    const around = finder().around([210], 20, 3, 2);
    expect(names(finder().through([210, 211], 20, 2))).toEqual(
      plain((cells) => cells.includes(210) || cells.includes(211)),
    );
    expect(names(around)).toEqual(
      plain((cells) =>
        cells.every((cell) => Math.abs((cell % 20) - 10) <= 3 && Math.abs(Math.floor(cell / 20) - 10) <= 3),
      ),
    );
    sums.found += around.words.length;
    sums.expected += around.expected;
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
  expect(sums.found / sums.expected).toBeCloseTo(1, 0.5);
});
