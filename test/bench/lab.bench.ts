import { call, expect, open } from '../support/app.ts';
import { inject, isSlowed, report, test } from '../support/bench.ts';
import { secondList } from '../support/second-list.ts';

const GENESIS = { text: 'koren', range: 'Gen' };
const SAMPLE_EVERY = 50;

async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { result, seconds: (performance.now() - start) / 1000 };
}

test.beforeEach(async ({ page }) => {
  await open(page, '#/settings');
  await inject(page, 'test/support/proximity-plain.ts', 'plain');
  await page.evaluate(async (range) => (window.genesis = await window.lectern.letters(range)), GENESIS);
});

test('the 1994 experiment, against a plain implementation', async ({ page }) => {
  test.skip(!secondList, 'The sample list is absent.');
  const fast = await timed(() =>
    call(page, 'experiment', { ...GENESIS, rows: secondList, permutations: 1e6, seed: 1 }),
  );
  report('all workers', fast.seconds, 's');
  if (isSlowed) return;
  const plain = await timed(() =>
    page.evaluate((rows) => {
      const shuffle = (order) => {
        for (let last = order.length - 1; last > 0; last--) {
          const other = Math.floor(Math.random() * (last + 1));
          [order[last], order[other]] = [order[other], order[last]];
        }
      };
      return window.plain.experiment(window.genesis, rows, 1e6, shuffle);
    }, secondList),
  );
  fast.result.p.forEach((value, at) => expect(value / plain.result.p[at]).toBeCloseTo(1, 6));
  console.log(
    `  P1 to P4: ${fast.result.p.map((value) => value.toPrecision(3)).join(', ')}; ranks: ${fast.result.ranks.join(', ')}`,
  );
  report('plain', plain.seconds, 's');
  report('all workers against plain', plain.seconds / fast.seconds, 'times', { atLeast: 10 });
});

test('a sweep of 5,000 words, against a plain implementation', async ({ page }) => {
  const verses = await call(page, 'passage', { text: 'wlc', ref: 'Gen-Deut' });
  const finals = { ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ' };
  const bare = verses
    .flatMap(({ text }) => text.split(/[ ־]/))
    .map((word) => word.replace(/[^א-ת]/g, '').replace(/[ךםןףץ]/g, (final) => finals[final]));
  const words = [...new Set(bare)].filter(({ length }) => length >= 5).slice(0, 5000);
  const fast = await timed(() => call(page, 'sweep', { ...GENESIS, word: 'אברהמ', words }));
  report(`all workers, ${words.length} words`, fast.seconds, 's');
  if (isSlowed) return;
  // The plain sweep of them all would take too long, so it gets an even sample, and times are compared per word.
  const sample = words.filter((_, index) => index % SAMPLE_EVERY === 0);
  const plain = await timed(() =>
    page.evaluate((words) => {
      const codesOf = (letters) => Uint16Array.from(letters, (letter) => letter.charCodeAt(0));
      const text = codesOf(window.genesis);
      const find = (word) => window.plain.perturbedSequences(text, [...codesOf(word)]);
      const own = find('אברהמ');
      return words
        .map((word) => ({ word, ...window.plain.proximity(find(word), own) }))
        .filter(({ rank }) => rank);
    }, sample),
  );
  const lines = (partners) => partners.map(({ word, rank, of }) => `${word} ${rank}/${of}`).sort();
  expect(lines(fast.result.partners.filter(({ word }) => sample.includes(word)))).toEqual(
    lines(plain.result),
  );
  report(`plain, ${sample.length} words and the swept one`, plain.seconds, 's');
  const ratio = plain.seconds / (sample.length + 1) / (fast.seconds / (words.length + 1));
  report('all workers against plain, for each word', ratio, 'times', { atLeast: 10 });
});
