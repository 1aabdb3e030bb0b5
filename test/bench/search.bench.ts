import { expect, open } from '../support/app.ts';
import { inject, median, memoryInUse, report, test } from '../support/bench.ts';

const QUERIES = {
  word: ['charity', 'begat', 'jerusalem', 'the'],
  AND: ['faith hope', 'mercy truth', 'the lord'],
  prefix: ['bapti*', 'right*', 'lov*'],
};
const PHRASES = [
  '"in the beginning"',
  '"holy holy holy"',
  '"the son of man"',
  '"it came to pass"',
  '"thus saith the lord"',
];

/** The median time of a call with each of the arguments in turn. `repeats` lifts quick calls above the clock's grain. */
async function time(page, path, args = [undefined], { rounds = 7, repeats = 1 } = {}) {
  const runs = await page.evaluate(
    async ([path, args, rounds, repeats]) => {
      const run = path.split('.').reduce((at, name) => at[name], window.engines);
      const runs = [];
      for (let round = 0; round < rounds; round++) {
        let answers;
        const start = performance.now();
        for (let repeat = 0; repeat < repeats; repeat++)
          answers = await Promise.all(args.map((arg) => run(arg)));
        runs.push({ ms: (performance.now() - start) / repeats, answers });
      }
      return runs;
    },
    [path, args, rounds, repeats],
  );
  return { ms: median(runs.map(({ ms }) => ms)), answers: runs[0].answers };
}

function compare(name, ours, rival, theirs, atLeast) {
  report(`${name}, Lectern`, ours.ms, 'ms');
  report(`${name}, ${rival}`, theirs.ms, 'ms');
  report(`${name}, against ${rival}`, theirs.ms / ours.ms, 'times', { atLeast });
}

const megabytes = async (page) => (await memoryInUse(page)).page;

test.beforeEach(async ({ page }) => {
  await open(page, '#/settings');
  await inject(page, 'test/support/search-rivals.ts', 'engines');
});

test('search and concordance on the KJV, beside MiniSearch and plain code', async ({ page }) => {
  await page.evaluate(() => window.engines.prepare());
  const empty = await megabytes(page);
  const first = await time(page, 'lectern.start', undefined, { rounds: 3 });
  expect(first.answers).toEqual([24]);
  const withOurs = await megabytes(page);
  compare(
    'first count',
    first,
    'MiniSearch’s build',
    await time(page, 'rival.start', undefined, { rounds: 3 }),
    10,
  );
  const memory = [withOurs - empty, (await megabytes(page)) - withOurs];
  const stored = await page.evaluate(() =>
    [window.engines.lectern, window.engines.rival].map((engine) => engine.storedBytes() / 1e6),
  );
  for (const [name, [ours, theirs]] of Object.entries({ 'in memory': memory, stored })) {
    report(`index ${name}, Lectern`, ours, 'MB');
    report(`index ${name}, MiniSearch`, theirs, 'MB');
    report(`index ${name}, MiniSearch against Lectern`, theirs / ours, 'times', { atLeast: 3 });
  }

  for (const [kind, queries] of Object.entries(QUERIES)) {
    compare(
      `${kind} queries`,
      await time(page, 'lectern.find', queries, { repeats: 20 }),
      'MiniSearch',
      await time(page, 'rival.find', queries),
      1,
    );
  }
  const [phrases, scans] = [
    await time(page, 'lectern.find', PHRASES, { repeats: 20 }),
    await time(page, 'rival.phrase', PHRASES),
  ];
  expect(phrases.answers).toEqual(scans.answers);
  compare('phrases', phrases, 'a regular expression', scans, 10);
  compare(
    'concordance',
    await time(page, 'lectern.concordance'),
    'a Map',
    await time(page, 'rival.concordance'),
    5,
  );
});

test('time and memory grow with a library, up to 8 million words', async ({ page }) => {
  const empty = await megabytes(page);
  const sizes = [];
  for (let millions = 1, indexing = 0; millions <= 8; millions++) {
    indexing += await page.evaluate(() => window.engines.growLibrary());
    if (millions === 2 || millions === 8) sizes.push({ indexing, memory: (await megabytes(page)) - empty });
  }
  // The two sizes take turns and do as much work in all, so that the machine's changing speed hits both alike.
  const [small, large] = [[], []];
  for (let round = 0; round < 21; round++) {
    small.push((await time(page, 'searchLibrary', [2], { rounds: 1, repeats: 12 })).ms);
    large.push((await time(page, 'searchLibrary', [8], { rounds: 1, repeats: 3 })).ms);
  }
  [sizes[0].searching, sizes[1].searching] = [median(small), median(large)];
  for (const [name, unit] of Object.entries({ indexing: 'ms', searching: 'ms', memory: 'MB' })) {
    report(`${name} at 2 million words`, sizes[0][name], unit);
    report(`${name} at 8 million words`, sizes[1][name], unit);
    // Growth in step with the size is 4. The margin is for the noise of measuring.
    report(`${name}, growth for 4 times the words`, sizes[1][name] / sizes[0][name], 'times', {
      atMost: name === 'memory' ? 4.1 : 4.6,
    });
  }
});
