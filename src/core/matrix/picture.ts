import { positionAt, trimFrame, type Frame, type Grid } from './grid.ts';

/** Letters that belong together, such as one word. Its place in the list of marks gives its colour and shape. */
export interface MatrixMark {
  label: string;
  positions: readonly number[];
}

/** All that is needed to draw a matrix. */
export interface MatrixPicture {
  grid: Grid;
  direction: 'ltr' | 'rtl';
  language: string;
  glyph: (position: number) => string;
  marks: readonly MatrixMark[];
  /** The cells that are selected, in the columns of a matrix with edges. */
  shaded?: readonly Frame[];
}

export type MarkShape = 'circle' | 'square' | 'diamond';

/** Okabe and Ito's colours, which stay apart in colour blindness. Each has an ink that reads on it. */
const COLOURS = [
  { fill: '#e69f00', ink: '#000000' },
  { fill: '#56b4e9', ink: '#000000' },
  { fill: '#009e73', ink: '#000000' },
  { fill: '#f0e442', ink: '#000000' },
  { fill: '#0072b2', ink: '#ffffff' },
  { fill: '#d55e00', ink: '#000000' },
  { fill: '#cc79a7', ink: '#000000' },
];
const SHAPES: MarkShape[] = ['circle', 'square', 'diamond'];

/** Shapes differ too, so that marks can be told apart in grey print. */
export function markStyle(index: number): { fill: string; ink: string; shape: MarkShape } {
  return { ...COLOURS[index % COLOURS.length], shape: SHAPES[index % SHAPES.length] };
}

/** An SVG path for a shape, in a cell of side 1 around the origin. */
export const SHAPE_PATHS: Record<MarkShape, string> = {
  circle: 'M-.47 0a.47 .47 0 1 0 .94 0a.47 .47 0 1 0-.94 0z',
  square: 'M-.43-.43h.86v.86h-.86z',
  diamond: 'M0-.56L.56 0L0 .56L-.56 0z',
};

/** For each marked position, the marks on it. */
export function marksByPosition(marks: readonly MatrixMark[]): Map<number, number[]> {
  const marked = new Map<number, number[]>();
  marks.forEach(({ positions }, mark) => {
    for (const position of positions) marked.set(position, [...(marked.get(position) ?? []), mark]);
  });
  return marked;
}

export interface ExcerptCell {
  glyph: string;
  marks: number[];
}

/** A frame's cells by row, in reading order. Empty cells have an empty glyph. */
export function excerptOf({ grid, glyph, marks }: MatrixPicture, frame: Frame): ExcerptCell[][] {
  const { top, left, rows, columns } = trimFrame(grid, frame);
  const marked = marksByPosition(marks);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const position = positionAt(grid, top + row, left + column);
      return { glyph: position < 0 ? '' : glyph(position), marks: marked.get(position) ?? [] };
    }),
  );
}

/** A frame as lines of text, with the marked letters in brackets. */
export function excerptAsText(picture: MatrixPicture, frame: Frame): string {
  const write = ({ glyph, marks }: ExcerptCell): string =>
    marks.length ? `[${glyph}]` : ` ${glyph || ' '} `;
  return excerptOf(picture, frame)
    .map((row) => row.map(write).join('').trimEnd())
    .join('\n');
}
