import type { Frame } from '#core/matrix/grid.ts';
import type { Scene } from './scene.ts';

export const SHAPES = ['row', 'column', 'rectangle', 'onward', 'all'] as const;
export type Shape = (typeof SHAPES)[number];

/** The cells of a shape, as frames one below the other. There are none until the letters that it needs are tapped. */
export function framesOf(shape: Shape, { width, cursor, corner }: Scene, letterCount: number): Frame[] {
  const rows = Math.ceil(letterCount / width);
  if (shape === 'all') return [{ top: 0, left: 0, rows, columns: width }];
  if (cursor === undefined) return [];
  const [row, column] = [Math.floor(cursor / width), cursor % width];
  if (shape === 'row') return [{ top: row, left: 0, rows: 1, columns: width }];
  if (shape === 'column') return [{ top: 0, left: column, rows, columns: 1 }];
  if (shape === 'onward') {
    return [
      { top: row, left: column, rows: 1, columns: width - column },
      { top: row + 1, left: 0, rows: rows - row - 1, columns: width },
    ];
  }
  if (corner === undefined) return [];
  const [otherRow, otherColumn] = [Math.floor(corner / width), corner % width];
  return [
    {
      top: Math.min(row, otherRow),
      left: Math.min(column, otherColumn),
      rows: Math.abs(row - otherRow) + 1,
      columns: Math.abs(column - otherColumn) + 1,
    },
  ];
}
