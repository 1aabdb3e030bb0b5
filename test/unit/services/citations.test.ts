import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { parseOsis, parseVerse } from '#core/references/osis.ts';
import { citationsOf, removeCitations, replaceCitations } from '#services/citations.ts';

const citing = (...ranges) =>
  ranges.map((label) => ({ range: parseOsis(label), label, excerpt: '', address: '#/' }));
const labels = async (verse) => (await citationsOf(parseVerse(verse))).map(({ label }) => label);

it('finds a verse inside ranges, the narrowest first, until its source changes', async () => {
  await replaceCitations('a', 'document', citing('Luke.24.1-Acts.1.3', 'John.2.20-John.3.17', 'John.3.7'));
  await replaceCitations('b', 'note', citing('John.3.6'));
  expect(await labels('John.3.6')).toEqual(['John.3.6', 'John.2.20-John.3.17', 'Luke.24.1-Acts.1.3']);
  expect(await labels('Acts.1.4')).toEqual([]);
  await replaceCitations('a', 'document', citing('John.3.1-John.3.6'));
  await removeCitations('b');
  expect(await labels('John.3.6')).toEqual(['John.3.1-John.3.6']);
});
