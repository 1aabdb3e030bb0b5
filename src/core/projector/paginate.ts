import { TYPE, type SlideRow, type TextSlide } from './slides.ts';

/** The width of some words, at a size of 1. */
export type Measure = (words: string) => number;

/** Slides are cut for a 4:3 screen. A wider one only has more room, so all screens show the same slides. */
const ASPECT = 4 / 3;
/** The browser breaks lines a little differently from this count. */
const SLACK = 0.95;

/** Words with their spaces. In scripts without spaces, any character may end a line. */
const piecesOf = (text: string): string[] =>
  text.match(/[\u0e00-\u0eff\u3000-\u9fff]\p{M}*\s*|[^\s\u0e00-\u0eff\u3000-\u9fff]{1,40}\s*/gu) ?? [];

function linesOf(widths: number[], room: number): number {
  let [lines, used] = [widths.length ? 1 : 0, 0];
  for (const width of widths) {
    if (used && used + width > room) [lines, used] = [lines + 1, 0];
    const overflow = Math.max(0, Math.ceil(width / room) - 1);
    lines += overflow;
    used += width - overflow * room;
  }
  return lines;
}

/** Whether rows fit a screen at the least readable size. */
export function fitTest(measure: Measure, margin: number): (slide: TextSlide, rows: SlideRow[]) => boolean {
  const width = ((100 * ASPECT - 2 * margin) / TYPE.least) * SLACK;
  const height = (100 - 2 * margin - TYPE.footer) / TYPE.least;
  return ({ versions, runsOn }, rows) => {
    const heights = versions.map((_, version) => {
      const widthsOf = ({ cells, number }: SlideRow): number[] => [
        ...(number ? [measure(`${number} `) * TYPE.number] : []),
        ...piecesOf(`${cells[version]} `).map(measure),
      ];
      if (runsOn) return linesOf(rows.flatMap(widthsOf), width);
      return rows.reduce((sum, row) => {
        const scale = row.style ? TYPE[row.style] : 1;
        return sum + linesOf(widthsOf(row), width / scale) * scale;
      }, 0);
    });
    return heights.reduce((a, b) => a + b) * TYPE.leading + (versions.length - 1) * TYPE.gap <= height;
  };
}

function evenParts<Item>(items: readonly Item[], count: number): Item[][] {
  const edge = (part: number): number => Math.ceil((items.length * part) / count);
  return Array.from({ length: count }, (_, part) => items.slice(edge(part), edge(part + 1)));
}

/** The fewest even parts, cut between words, that each fit. Every version is cut alike, so they keep in step. */
function splitRow(row: SlideRow, fits: (rows: SlideRow[]) => boolean): SlideRow[] {
  const pieces = row.cells.map(piecesOf);
  const most = Math.max(...pieces.map(({ length }) => length));
  for (let count = 2; ; count += Math.ceil(count / 8)) {
    const cut = pieces.map((words) => evenParts(words, Math.min(count, most)));
    const parts = cut[0].map((_, part) => ({
      ...row,
      cells: cut.map((words) => words[part].join('').trim()),
    }));
    if (count >= most || parts.every((part) => fits([part]))) return parts;
  }
}

/** Cuts a slide that would be too small to read: between rows where it can, else between words. No word is lost. */
export function paginate(slide: TextSlide, test: ReturnType<typeof fitTest>): TextSlide[] {
  const fits = (rows: SlideRow[]): boolean => test(slide, rows);
  let pages: SlideRow[][] = [];
  let isOpen = false;
  for (const row of slide.rows) {
    if (isOpen && fits([...pages[pages.length - 1], row])) pages[pages.length - 1].push(row);
    else if ((isOpen = fits([row]))) pages.push([row]);
    else pages.push(...splitRow(row, fits).map((part) => [part]));
  }
  // A stanza of eight lines is better as four and four than as seven and one.
  const even = evenParts(slide.rows, pages.length);
  if (!slide.runsOn && pages.length <= slide.rows.length && even.every(fits)) pages = even;
  return pages.map((rows) => ({ ...slide, rows }));
}
