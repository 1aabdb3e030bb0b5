import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnOf, sortColumns, sortRows, totalOf, TOTALS } from '#core/writing/cell-values.ts';
import * as grids from '#core/writing/grid.ts';
import { readSheet, sheetLines } from '#formats/grid-sheet.ts';
import { textOf } from '#formats/manuscript/model.ts';
import { readBlocks } from '#formats/manuscript/read.ts';

const { gridOf, readGrid, writeGrid } = grids;
const sorted = (cells, locale = 'en-US', direction = 1) =>
  columnOf(sortRows(gridOf([['h'], ...cells.map((cell) => [cell])]), 0, direction, locale), 0);

test.each([
  [['-3', '2,5', '10,25', '1.200,5', 'n/a', '']],
  [['$9.50', '950', '1,200', '1,200.50']],
  [['1,234', '2,5', '10']],
  [['9', '１２', '1.5E+02']],
  [['31.12.1999', '2.1.2024', '1.2.2024', '2024-03-01']],
  [['02/01/2024', '13/01/2024', '01/02/2024']],
  [['01/02/2024', '01/13/2024', '02/01/2024']],
  [['24 December 2023', 'Jan 5, 2024', '1. März 2024', 'April 2024']],
  [['Éden', 'Psalm 9', 'Psalm 10', 'zeal']],
])('%j is in order', (cells) => expect(sorted(cells.toReversed())).toEqual(cells));

test('the region decides what the column leaves open, and empty cells stay last', () => {
  expect(sorted(['01/02/2024', '02/01/2024'], 'en-GB')[0]).toBe('02/01/2024');
  expect(sorted(['02/01/2024', '01/02/2024'], 'en-US')[0]).toBe('01/02/2024');
  expect(sorted(['2', '1,234'], 'de')).toEqual(['1,234', '2']);
  expect(sorted(['', '1', '2'], 'en', -1)).toEqual(['2', '1', '']);
});

test('totals keep the decimal sign and pass over words', () => {
  expect(TOTALS.map((total) => totalOf(['0,1', '0,2', '', 'none'], total, 'en'))).toEqual([
    '0,3',
    '0,1',
    '0,2',
    '0,15',
    '3',
  ]);
  expect(totalOf(['a'], 'sum', 'en')).toBe('');
});

test('rows and columns are added, moved and removed', () => {
  const grid = readGrid('b | a\n--: | ---\n1 | 2');
  expect(writeGrid(grids.moveColumn(grid, 0, 1))).toBe('| a | b |\n| --- | --: |\n| 2 | 1 |');
  expect(sortColumns(grid, 0, 'en')).toEqual(grids.moveColumn(grid, 0, 1));
  expect(grids.moveRow(grids.addRow(grid, 1), 2, 1).rows).toEqual([
    ['b', 'a'],
    ['1', '2'],
    ['', ''],
  ]);
  expect(grids.removeRow(grids.removeColumn(grids.addColumn(grid, 0), 1), 1).rows).toEqual([['', 'a']]);
  expect(grids.pasteCells(grid, { row: 1, column: 1 }, [['x', 'y'], ['z']]).rows).toEqual([
    ['b', 'a', ''],
    ['1', 'x', 'y'],
    ['', 'z', ''],
  ]);
});

test('a table in a quotation keeps its margin', () => {
  const doc = '> | a |\n> | --- |\n> | 1 |';
  const { from, grid, margin } = grids.tableAt(
    EditorState.create({ doc, selection: { anchor: doc.length } }),
  );
  expect(doc.slice(0, from) + writeGrid(grid, margin)).toBe(doc);
});

test('any sheet shows the same in a note, and comes out the same', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1א|\\*_`[]<>"{}=+,;&~'), minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 4 }),
      (rows) => {
        const pasted = rows
          .map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join('\t'))
          .join('\r\n');
        const grid = gridOf(readSheet(pasted, '\t'));
        expect(readBlocks(writeGrid(grid))[0].rows.map((row) => row.map(textOf))).toEqual(rows);
        expect(readGrid(writeGrid(grid))).toEqual(grid);
        for (const locale of ['en', 'de'])
          expect(readSheet(sheetLines(grid.rows, locale).join(''))).toEqual(grid.rows);
      },
    ),
    { seed: 9, numRuns: 300 },
  );
});

test('a formula stays text in a spreadsheet, and a negative number a number', () => {
  expect(sheetLines([['=1+1', '@x', '-2,5', '-x']], 'de')).toEqual(["'=1+1;'@x;-2,5;'-x\r\n"]);
  expect(readSheet('\ufeffsep=;\r\na;b\r\n\r\n1,5;2\r\n')).toEqual([
    ['a', 'b'],
    ['1,5', '2'],
  ]);
  expect(() => readSheet('\n')).toThrow('no cells');
});
