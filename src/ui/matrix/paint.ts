import { frameHolds, positionAt, trimFrame } from '#core/matrix/grid.ts';
import { marksByPosition, markStyle, SHAPE_PATHS, type MatrixPicture } from '#core/matrix/picture.ts';
import { frameInView, type Camera, type Viewport } from './camera.ts';

export interface Palette {
  paper: string;
  ink: string;
  line: string;
  cursor: string;
  shade: string;
  font: string;
}

const SHAPES = Object.fromEntries(
  Object.entries(SHAPE_PATHS).map(([name, path]) => [name, new Path2D(path)]),
);

/** Draws the cells in view, and no others. */
export function paintMatrix(
  context: CanvasRenderingContext2D,
  picture: MatrixPicture,
  view: { camera: Camera; viewport: Viewport; palette: Palette; cursor?: number },
): void {
  const { camera, viewport, palette, cursor } = view;
  const { grid, glyph } = picture;
  const { cell } = camera;
  const { top, left, rows, columns } = trimFrame(grid, frameInView(camera, viewport));
  const xOf = (column: number): number =>
    viewport.width / 2 + viewport.flow * (column - camera.column) * cell;
  const marked = marksByPosition(picture.marks);

  context.fillStyle = palette.paper;
  context.fillRect(0, 0, viewport.width, viewport.height);
  context.fillStyle = palette.line;
  // The edges of the rows; on a cylinder, its seam.
  for (let edge = Math.ceil(left / grid.width) * grid.width; edge <= left + columns; edge += grid.width) {
    context.fillRect(Math.round(xOf(edge)), 0, 1, viewport.height);
  }

  // Whole sizes only, so that a pinch reuses the browser's glyphs.
  context.font = `${Math.round(cell * 0.64)}px ${palette.font}`;
  context.textAlign = 'center';
  context.fillStyle = palette.ink;
  context.strokeStyle = palette.cursor;
  context.lineWidth = 2;
  for (let row = top; row < top + rows; row++) {
    const y = viewport.height / 2 + (row + 0.5 - camera.row) * cell;
    for (let column = left; column < left + columns; column++) {
      const position = positionAt(grid, row, column);
      if (position < 0) continue;
      const x = xOf(column + 0.5);
      if (picture.shaded?.some((frame) => frameHolds(grid, frame, position))) {
        context.fillStyle = palette.shade;
        context.fillRect(
          Math.floor(x - cell / 2),
          Math.floor(y - cell / 2),
          Math.ceil(cell),
          Math.ceil(cell),
        );
        context.fillStyle = palette.ink;
      }
      const marks = marked.get(position);
      if (marks) paintMarks(context, marks, x, y, cell);
      context.fillText(glyph(position), Math.round(x), Math.round(y + cell * 0.2));
      if (marks) context.fillStyle = palette.ink;
      if (position === cursor) context.strokeRect(x - cell / 2, y - cell / 2, cell, cell);
    }
  }
}

/** A letter that two words share shows both, one inside the other. Leaves the ink for the letter set. */
function paintMarks(
  context: CanvasRenderingContext2D,
  marks: number[],
  x: number,
  y: number,
  cell: number,
): void {
  marks.forEach((mark, depth) => {
    const { fill, ink, shape } = markStyle(mark);
    context.save();
    context.translate(x, y);
    context.scale(cell * 0.78 ** depth, cell * 0.78 ** depth);
    context.fillStyle = fill;
    context.fill(SHAPES[shape]);
    context.restore();
    context.fillStyle = ink;
  });
}
