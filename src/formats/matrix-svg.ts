import type { Frame } from '#core/matrix/grid.ts';
import { excerptOf, markStyle, SHAPE_PATHS, type MatrixPicture } from '#core/matrix/picture.ts';
import { escapeMarkup } from './markup.ts';

const CELL = 32;
const MARGIN = 16;
const LEAST_WIDTH = 560;
const FONTS = `'Noto Serif Hebrew', 'Gentium Plus', 'Times New Roman', serif`;

function shape(mark: number, x: number, y: number, size: number): string {
  const { fill, shape } = markStyle(mark);
  return `<path d="${SHAPE_PATHS[shape]}" fill="${fill}" transform="translate(${x} ${y}) scale(${size})"/>`;
}

export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

/** A frame of a matrix, with a caption and a key to its marks. `fontFaces` is CSS that embeds the fonts. */
export function matrixAsSvg(picture: MatrixPicture, frame: Frame, caption: string, fontFaces = ''): Drawing {
  const rows = excerptOf(picture, frame);
  const columns = rows.at(0)?.length ?? 0;
  const width = Math.max(LEAST_WIDTH, columns * CELL + 2 * MARGIN);
  const left = (width - columns * CELL) / 2;
  const keyTop = MARGIN + (rows.length + 1) * CELL;
  const height = keyTop + picture.marks.length * CELL + MARGIN;

  const letters = rows.flatMap((cells, row) =>
    cells.map(({ glyph, marks }, column) => {
      const x = left + ((picture.direction === 'rtl' ? columns - 1 - column : column) + 0.5) * CELL;
      const y = MARGIN + (row + 0.5) * CELL;
      const shapes = marks.map((mark, depth) => shape(mark, x, y, CELL * 0.78 ** depth)).join('');
      const ink = marks.length ? ` fill="${markStyle(marks[marks.length - 1]).ink}"` : '';
      return glyph && `${shapes}<text x="${x}" y="${y + CELL * 0.2}"${ink}>${escapeMarkup(glyph)}</text>`;
    }),
  );
  const key = picture.marks.map(({ label }, mark) => {
    const y = keyTop + (mark + 0.75) * CELL;
    const text = `<text x="${MARGIN + CELL}" y="${y + 5}">${escapeMarkup(label)}</text>`;
    return shape(mark, MARGIN + CELL / 3, y, CELL * 0.6) + text;
  });

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" fill="#222">
<title>${escapeMarkup(caption)}</title><style>${fontFaces}</style>
<rect width="100%" height="100%" fill="#fff"/>
<g font-size="${CELL * 0.64}" text-anchor="middle" xml:lang="${escapeMarkup(picture.language)}">${letters.join('')}</g>
<g font-size="15"><text x="${MARGIN}" y="${keyTop}">${escapeMarkup(caption)}</text>${key.join('')}</g>
</svg>`;
  return { svg, width, height };
}
