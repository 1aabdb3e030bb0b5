import type { Frame, Grid } from '#core/matrix/grid.ts';

/** What the canvas looks at: the point at its middle, in cells, and the side of a cell in pixels. */
export interface Camera {
  row: number;
  column: number;
  cell: number;
}

export interface Viewport {
  width: number;
  height: number;
  /** 1 if columns run to the right, -1 if to the left. */
  flow: 1 | -1;
}

export const USUAL_CELL = 34;
const SMALLEST_CELL = 16;
const LARGEST_CELL = 96;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Keeps some of the text in view. On a cylinder, going once around is the same as going down a row. */
export function settle({ row, column, cell }: Camera, { letterCount, width, cylinder }: Grid): Camera {
  const turns = cylinder ? Math.floor(column / width) : 0;
  return {
    row: clamp(row + turns, 0, Math.ceil(letterCount / width)),
    column: clamp(column - turns * width, 0, width),
    cell: clamp(cell, SMALLEST_CELL, LARGEST_CELL),
  };
}

/** Puts a frame in the middle, as large as fits, and shows no blank margin where letters could be. */
export function lookAt(frame: Frame, grid: Grid, viewport: Viewport, largestCell = USUAL_CELL): Camera {
  const fitting = Math.min(viewport.width / (frame.columns + 1), viewport.height / (frame.rows + 1));
  const cell = clamp(fitting, SMALLEST_CELL, largestCell);
  const within = (middle: number, size: number, pixels: number): number => {
    const half = Math.min(size / 2, pixels / cell / 2 - 0.4);
    return clamp(middle, half, size - half);
  };
  const [row, column] = [frame.top + frame.rows / 2, frame.left + frame.columns / 2];
  return {
    row: within(row, Math.ceil(grid.letterCount / grid.width), viewport.height),
    column: grid.cylinder ? column : within(column, grid.width, viewport.width),
    cell,
  };
}

/** The point under a pixel, in cells. */
export function pointAt(
  camera: Camera,
  viewport: Viewport,
  x: number,
  y: number,
): { row: number; column: number } {
  return {
    row: camera.row + (y - viewport.height / 2) / camera.cell,
    column: camera.column + (viewport.flow * (x - viewport.width / 2)) / camera.cell,
  };
}

export function pan(camera: Camera, { flow }: Viewport, x: number, y: number): Camera {
  return { ...camera, row: camera.row - y / camera.cell, column: camera.column - (flow * x) / camera.cell };
}

/** Zooms so that the point under a pixel stays there. */
export function zoom(camera: Camera, viewport: Viewport, factor: number, x: number, y: number): Camera {
  const zoomed = { ...camera, cell: clamp(camera.cell * factor, SMALLEST_CELL, LARGEST_CELL) };
  const [before, after] = [pointAt(camera, viewport, x, y), pointAt(zoomed, viewport, x, y)];
  return {
    ...zoomed,
    row: camera.row + before.row - after.row,
    column: camera.column + before.column - after.column,
  };
}

/** The cells that are at least partly in view. */
export function frameInView({ row, column, cell }: Camera, { width, height }: Viewport): Frame {
  const top = Math.floor(row - height / cell / 2);
  const left = Math.floor(column - width / cell / 2);
  return {
    top,
    left,
    rows: Math.ceil(row + height / cell / 2) - top,
    columns: Math.ceil(column + width / cell / 2) - left,
  };
}
