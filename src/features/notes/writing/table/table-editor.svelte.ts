import { isolateHistory, undo } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { difference } from '#services/notes/notes.ts';
import { insertBlock } from '#services/writing/edits.ts';
import {
  gridOf,
  pasteCells,
  tableAt,
  writeGrid,
  type CellPlace,
  type Grid,
  type Sheet,
} from '#services/writing/tables.ts';
import { runEdit } from '../run-edit.ts';

const BLANK = gridOf([['', '', ''], [], []]);

/** The grid of the table at the cursor. Each change goes into the note at once, so closing loses nothing. */
export class TableEditor {
  grid = $state.raw<Grid>(BLANK);
  at = $state.raw<CellPlace>({ row: 0, column: 0 });
  /** Undo stops at the text that the grid was opened on. */
  canUndo = $state(false);
  private table: ReturnType<typeof tableAt>;
  private doc: Text;
  private readonly opened: Text;

  constructor(private readonly view: EditorView) {
    this.opened = this.doc = view.state.doc;
    this.read();
  }

  /** Another tab may have written since the grid was read. */
  change(make: (grid: Grid) => Grid, at = this.at, isTyping = false): void {
    this.write(make, isTyping);
    this.moveTo(at);
  }

  /** Replaces the grid, and sets the sheet's titles and totals around it in the same step. */
  take({ above, rows, below }: Sheet): void {
    this.write(() => gridOf(rows), false, above, below);
    this.moveTo(this.at);
  }

  private write(
    make: (grid: Grid) => Grid,
    isTyping: boolean,
    above: string[] = [],
    below: string[] = [],
  ): void {
    const { view } = this;
    if (this.doc !== view.state.doc) this.read();
    this.grid = make(this.grid);
    const margin = this.table?.margin ?? '';
    const gap = `\n${margin}\n${margin}`;
    const [grid, after] = [writeGrid(this.grid, margin), ['', ...below].join(gap)];
    const text = [...above, grid].join(gap) + after;
    const from = this.table?.from;
    if (from === undefined) runEdit(view, insertBlock(text));
    else {
      const change = difference(view.state.sliceDoc(from, this.table?.to), text);
      view.dispatch({
        changes: { ...change, from: from + change.from, to: from + change.to },
        selection: { anchor: from + text.length },
        ...(isTyping ? { userEvent: 'input.type' } : { annotations: isolateHistory.of('full') }),
      });
    }
    const to = view.state.selection.main.head - after.length;
    if (after) view.dispatch({ selection: { anchor: to } });
    this.table = { from: to - grid.length, to, margin, grid: this.grid };
    this.doc = view.state.doc;
    this.canUndo = true;
  }

  type(text: string, at: CellPlace): void {
    this.change((grid) => pasteCells(grid, at, [[text]]), at, true);
  }

  moveTo({ row, column }: CellPlace): void {
    const within = (index: number, { length }: unknown[]): number => Math.max(0, Math.min(index, length - 1));
    this.at = { row: within(row, this.grid.rows), column: within(column, this.grid.alignments) };
  }

  /** Puts a paragraph after the table. */
  append(text: string): void {
    if (this.doc !== this.view.state.doc) this.read();
    const from = this.table?.to;
    if (from !== undefined) runEdit(this.view, () => ({ changes: { from, insert: `\n\n${text}` } }));
  }

  undo(): void {
    if (this.canUndo) undo(this.view);
    this.read();
    this.canUndo = !this.doc.eq(this.opened);
  }

  private read(): void {
    this.doc = this.view.state.doc;
    this.table = tableAt(this.view.state);
    this.grid = this.table?.grid ?? BLANK;
    this.moveTo(this.at);
  }
}
