/** A Markdown table as a grid. */
import type { EditorState } from '@codemirror/state';
import type { Stretch } from './edit.ts';
import { nodeAround } from './syntax.ts';

export type Alignment = 'left' | 'center' | 'right' | 'none';

export interface Grid {
  /** The first is the header. A cell holds Markdown. */
  rows: string[][];
  alignments: Alignment[];
}

export interface CellPlace {
  row: number;
  column: number;
}

const RULES: Record<Alignment, string> = { none: '---', left: ':--', center: ':-:', right: '--:' };

/** Makes every row as long as the longest. */
export function gridOf(rows: readonly string[][], alignments: readonly Alignment[] = []): Grid {
  const length = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return {
    rows: (rows.length ? rows : [[]]).map((row) =>
      Array.from({ length }, (_, column) => row.at(column) ?? ''),
    ),
    alignments: Array.from({ length }, (_, column) => alignments.at(column) ?? 'none'),
  };
}

const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));

export function readGrid(markdown: string): Grid {
  const [header, rule, ...body] = markdown.split('\n').map(cellsOf);
  const alignmentOf = (cell: string): Alignment => {
    if (cell.endsWith(':')) return cell.startsWith(':') ? 'center' : 'right';
    return cell.startsWith(':') ? 'left' : 'none';
  };
  return gridOf([header, ...body], rule.map(alignmentOf));
}

/** `margin` begins every line but the first, for a table within a list or a quotation. */
export function writeGrid({ rows, alignments }: Grid, margin = ''): string {
  const line = (cells: string[]): string =>
    `| ${cells
      .map((cell) =>
        cell
          .trim()
          .replace(/\s*\n\s*/g, ' ')
          .replaceAll('|', '\\|'),
      )
      .join(' | ')} |`;
  return [rows[0], alignments.map((alignment) => RULES[alignment]), ...rows.slice(1)]
    .map(line)
    .join(`\n${margin}`);
}

export function tableAt({
  doc,
  selection,
}: EditorState): (Stretch & { grid: Grid; margin: string }) | undefined {
  const node = nodeAround(doc, selection.main.head, /^Table$/);
  if (!node) return undefined;
  const margin = doc.sliceString(doc.lineAt(node.from).from, node.from).replace(/[^>\s]/g, ' ');
  const source = doc.sliceString(node.from, node.to).replace(margin ? /\n[> \t]*/g : /\n/g, '\n');
  return { from: node.from, to: node.to, margin, grid: readGrid(source) };
}

function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

export const addRow = ({ rows, alignments }: Grid, at: number): Grid =>
  gridOf(rows.toSpliced(at, 0, []), alignments);
export const removeRow = ({ rows, alignments }: Grid, at: number): Grid =>
  gridOf(rows.toSpliced(at, 1), alignments);
export const moveRow = (grid: Grid, from: number, to: number): Grid => ({
  ...grid,
  rows: moved(grid.rows, from, to),
});

export const addColumn = ({ rows, alignments }: Grid, at: number): Grid =>
  gridOf(
    rows.map((row) => row.toSpliced(at, 0, '')),
    alignments.toSpliced(at, 0, 'none'),
  );
export const removeColumn = ({ rows, alignments }: Grid, at: number): Grid =>
  gridOf(
    rows.map((row) => row.toSpliced(at, 1)),
    alignments.toSpliced(at, 1),
  );
export const moveColumn = ({ rows, alignments }: Grid, from: number, to: number): Grid =>
  gridOf(
    rows.map((row) => moved(row, from, to)),
    moved(alignments, from, to),
  );

/** Lays cells over the grid from a place on, and lets it grow to take them. */
export function pasteCells(grid: Grid, { row, column }: CellPlace, cells: readonly string[][]): Grid {
  const rows = [...grid.rows];
  for (const [step, pasted] of gridOf(cells).rows.entries())
    rows[row + step] = (rows.at(row + step) ?? grid.alignments.map(() => '')).toSpliced(
      column,
      pasted.length,
      ...pasted,
    );
  return gridOf(rows, grid.alignments);
}
