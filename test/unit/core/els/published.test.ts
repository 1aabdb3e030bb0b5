// The figures of the Bitana manual, on the Koren text.
import { expect, it } from 'vitest';
import { clearRangeOf, findClearRanges } from '#core/els/clear-range.ts';
import { expectedCount } from '#core/els/expected.ts';
import { lowestPosition, skipSize, spanOfHit, unpackHit } from '#core/els/hits.ts';
import { PlaneSearch } from '#core/els/planes.ts';
import { makeQuery, spellWord } from '#core/els/query.ts';
import { findEarliestHits, findHits, totalOf } from '#core/els/search.ts';
import { parseOsis } from '#core/references/osis.ts';
import { resolveReference } from '#core/references/resolve.ts';
import { KERNELS } from '../../../support/kernels.ts';
import { loadStream, textInfo } from '../../../support/packs.ts';

const torah = await loadStream('koren');

function find(word, range, skips = {}) {
  const { from, to } = torah.span(resolveReference(textInfo('koren'), parseOsis(range)));
  const search = new PlaneSearch(KERNELS.simd());
  search.setText(torah.data.codes.slice(from, to), 22);
  const query = makeQuery(to - from, spellWord(torah, word), skips);
  const findings = findHits(search, query, 100_000);
  const describe = (key) => {
    const hit = unpackHit(key, query.word.length);
    const span = spanOfHit(hit, query.word.length);
    return `${Math.abs(hit.skip)} at ${span.from}-${span.to - 1} ${hit.skip > 0 ? 'F' : 'B'}`;
  };
  const expected = expectedCount(search.letterCounts, to - from, query);
  return {
    search,
    query,
    describe,
    expected,
    keys: findings.keys,
    total: totalOf(findings),
    length: to - from,
  };
}

it('finds רבית in Genesis', () => {
  const { total, expected, keys, describe } = find('רבית', 'Gen', { maxSkip: 501 });
  expect(total).toBe(1616);
  expect(expected).toBeCloseTo(1621.48, 2);
  expect(Array.from(keys.slice(0, 2), describe)).toEqual(['2 at 4737-4743 B', '3 at 17899-17908 F']);
});

it('finds תורה in Genesis at skips 48 to 51', () => {
  const { total, search, query, describe } = find('תורה', 'Gen', { minSkip: 48, maxSkip: 51 });
  const hits = Array.from(findEarliestHits(search, query, 100, total), describe);
  expect(total).toBe(16);
  expect(hits.slice(0, 3)).toEqual(['50 at 5-155 F', '48 at 4709-4853 F', '49 at 10217-10364 F']);
  expect(hits).toContain('50 at 18136-18286 B');
});

it('finds אהרן at the start of Leviticus', () => {
  const { total, expected, length } = find('אהרן', 'Lev.1.1-Lev.1.13');
  expect([length, total]).toEqual([716, 25]);
  expect(expected).toBeCloseTo(8.31, 2);
});

it.each([
  [50, 5, '0-658'],
  [27, 707, '708-1151'],
  [2, 1512, '0-78063'],
  [4, 2468, '1519-8467'],
  [20, 4184, 'empty'],
])('gives תורה of skip %i at %i the clear range %s', (skip, position, expected) => {
  const { search, query, keys } = find('תורה', 'Gen', { minSkip: skip, maxSkip: skip });
  const key = keys.find((key) => skipSize(key) === skip && lowestPosition(key) === position);
  expect(key).toBeDefined();
  const range = clearRangeOf(findClearRanges(search, query), key);
  expect(range ? `${range.from}-${range.to - 1}` : 'empty').toBe(expected);
});

it.each(
  Object.entries({ תורה: 965_730, ישראל: 44_700, ירושלים: 280, אברהם: 48_921, התאומים: 506, שקספיר: 19 }),
)('counts %s at all skips of the Torah', (word, count) => expect(find(word, 'Gen-Deut').total).toBe(count));
