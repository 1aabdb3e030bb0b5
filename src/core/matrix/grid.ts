/** A text written in rows of `width` letters. */
export interface Grid {
  letterCount: number;
  width: number;
  /** Rows run on past their edges into the next, as on a cylinder. */
  cylinder: boolean;
}

/** A rectangle of cells. Columns count in reading order, and on a cylinder they may lie outside the width. */
export interface Frame {
  top: number;
  left: number;
  rows: number;
  columns: number;
}

/** The position of the letter in a cell, or -1 if the cell is empty. */
export function positionAt({ letterCount, width, cylinder }: Grid, row: number, column: number): number {
  if (!cylinder && (column < 0 || column >= width)) return -1;
  const position = row * width + column;
  return position >= 0 && position < letterCount ? position : -1;
}

export function cellOf({ width }: Grid, position: number): { row: number; column: number } {
  return { row: Math.floor(position / width), column: position % width };
}

/** The part of a frame that can hold letters. */
export function trimFrame(grid: Grid, frame: Frame): Frame {
  const left = grid.cylinder ? frame.left : Math.max(0, frame.left);
  const right = Math.min(frame.left + frame.columns, grid.cylinder ? Infinity : grid.width);
  const top = Math.max(frame.top, Math.ceil((1 - right) / grid.width));
  const bottom = Math.min(frame.top + frame.rows, Math.ceil((grid.letterCount - left) / grid.width));
  return { top, left, rows: Math.max(0, bottom - top), columns: Math.max(0, right - left) };
}

export function frameHolds({ width }: Grid, { top, left, rows, columns }: Frame, position: number): boolean {
  const lastRowBefore = Math.min(top + rows - 1, Math.floor((position - left) / width));
  return lastRowBefore >= top && position - lastRowBefore * width < left + columns;
}

/** The smallest frame that holds the letters. On a cylinder each is taken on the side nearest to the first. */
export function frameAround(grid: Grid, positions: readonly number[]): Frame {
  const origin = cellOf(grid, positions[0]).column;
  const cells = positions.map((position) => {
    const { row, column } = cellOf(grid, position);
    const turns = grid.cylinder ? Math.round((column - origin) / grid.width) : 0;
    return { row: row + turns, column: column - turns * grid.width };
  });
  const [rows, columns] = [cells.map((cell) => cell.row), cells.map((cell) => cell.column)];
  const [top, left] = [Math.min(...rows), Math.min(...columns)];
  return { top, left, rows: Math.max(...rows) - top + 1, columns: Math.max(...columns) - left + 1 };
}
