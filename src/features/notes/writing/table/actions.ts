import * as tables from '#services/writing/tables.ts';
import { languageTag } from '#ui/language.ts';
import { tableMessages as m } from './messages.ts';
import type { TableEditor } from './table-editor.svelte.ts';

export interface TableAction {
  label: string;
  isOff?: boolean;
  run: () => unknown;
}

/** Spreadsheets and ambiguous numbers follow the device's region, which the app's language does not name. */
export const region = (): string => navigator.language || languageTag();

export function rowActions(table: TableEditor): TableAction[] {
  const { row, column } = table.at;
  const last = table.grid.rows.length - 1;
  const action = (
    label: string,
    make: (grid: tables.Grid) => tables.Grid,
    to: number,
    isOff = false,
  ): TableAction => ({
    label,
    isOff,
    run: () => table.change(make, { row: to, column }),
  });
  return [
    action(m.rowAbove, (grid) => tables.addRow(grid, row), row),
    action(m.rowBelow, (grid) => tables.addRow(grid, row + 1), row + 1),
    action(m.rowUp, (grid) => tables.moveRow(grid, row, row - 1), row - 1, row === 0),
    action(m.rowDown, (grid) => tables.moveRow(grid, row, row + 1), row + 1, row === last),
    action(m.sortColumns, (grid) => tables.sortColumns(grid, row, region()), row),
    action(m.removeRow, (grid) => tables.removeRow(grid, row), row, last === 0),
  ];
}

export function columnActions(table: TableEditor): TableAction[] {
  const { row, column } = table.at;
  const last = table.grid.alignments.length - 1;
  const action = (
    label: string,
    make: (grid: tables.Grid) => tables.Grid,
    to = column,
    isOff = false,
  ): TableAction => ({
    label,
    isOff,
    run: () => table.change(make, { row, column: to }),
  });
  const align = (label: string, side: tables.Alignment): TableAction =>
    action(label, (grid) => ({ ...grid, alignments: grid.alignments.with(column, side) }));
  return [
    action(m.sortUp, (grid) => tables.sortRows(grid, column, 1, region())),
    action(m.sortDown, (grid) => tables.sortRows(grid, column, -1, region())),
    action(m.columnBefore, (grid) => tables.addColumn(grid, column)),
    action(m.columnAfter, (grid) => tables.addColumn(grid, column + 1), column + 1),
    action(m.columnBack, (grid) => tables.moveColumn(grid, column, column - 1), column - 1, column === 0),
    action(m.columnOn, (grid) => tables.moveColumn(grid, column, column + 1), column + 1, column === last),
    align(m.alignLeft, 'left'),
    align(m.alignCentre, 'center'),
    align(m.alignRight, 'right'),
    action(m.removeColumn, (grid) => tables.removeColumn(grid, column), column, last === 0),
  ];
}

export function pasteSheet(table: TableEditor, text: string): void {
  const cells = tables.readSheet(text, '\t');
  table.change((grid) => tables.pasteCells(grid, table.at, cells));
}
