import { defineMessages, formatNumber } from '#core/messages.ts';

export const matrixTableMessages = defineMessages('matrixTable', {
  title: 'The letters as a table',
  runs: (row: number, column: number, lastRow: number, lastColumn: number) =>
    `Runs from row ${formatNumber(row)}, column ${formatNumber(column)} to row ${formatNumber(lastRow)}, column ${formatNumber(lastColumn)}.`,
});
