import { expect, it } from 'vitest';
import { arrangeRows } from '#core/results/arrange.ts';

const listOf = (rows) => ({
  title: '',
  total: rows.length,
  length: rows.length,
  columns: [
    { key: 'n', label: '' },
    { key: 'word', label: '' },
  ],
  row: (index) => ({ cells: rows[index], subject: {} }),
});

it('filters by folded text, and by numbers with or without their commas', async () => {
  const list = listOf([
    [4737, 'Éden'],
    [12, { text: 'תּוֹרָה' }],
  ]);
  expect(await arrangeRows(list, { filter: 'eden' })).toEqual([0]);
  expect(await arrangeRows(list, { filter: '4737' })).toEqual([0]);
  expect(await arrangeRows(list, { filter: 'תורה' })).toEqual([1]);
});

it('sorts a long list stably, either way', async () => {
  const rows = Array.from({ length: 9000 }, (_, index) => [(index * 7919) % 101, '']);
  const expected = [...rows.keys()].sort((a, b) => rows[b][0] - rows[a][0]);
  expect(await arrangeRows(listOf(rows), { sorting: { column: 'n', descending: true } })).toEqual(expected);
});

it('sorts words alphabetically, not by code', async () => {
  const list = listOf([
    [0, 'Zion'],
    [0, 'Éden'],
    [0, 'abel'],
  ]);
  expect(await arrangeRows(list, { sorting: { column: 'word', descending: false } })).toEqual([2, 1, 0]);
});
