/** Columns are counted in characters, so they hold in any font. */
import { countColumn, EditorSelection, findColumn, type EditorState, type Line } from '@codemirror/state';
import { linesBetween, selectedLines, type Edit } from './edit.ts';

function columnOf({ doc, tabSize }: EditorState, at: number): number {
  const line = doc.lineAt(at);
  return countColumn(line.text, tabSize, at - line.from);
}

const placeOf = (state: EditorState, line: Line, column: number): number =>
  line.from + findColumn(line.text, column, state.tabSize);

/** Makes the selection the rectangle between its two ends. */
export const selectColumn: Edit = (state) => {
  const { main } = state.selection;
  const lines = linesBetween(state.doc, { from: main.from, to: Math.min(main.to + 1, state.doc.length) });
  if (lines.length < 2) return undefined;
  const [anchor, head] = [columnOf(state, main.anchor), columnOf(state, main.head)];
  const ranges = lines.map((line) =>
    EditorSelection.range(placeOf(state, line, anchor), placeOf(state, line, head)),
  );
  return { selection: EditorSelection.create(ranges) };
};

export const addCursor =
  (step: -1 | 1): Edit =>
  (state) => {
    const { doc, selection } = state;
    const number =
      doc.lineAt(selection.ranges[step < 0 ? 0 : selection.ranges.length - 1].head).number + step;
    if (number < 1 || number > doc.lines) return undefined;
    const at = placeOf(state, doc.line(number), columnOf(state, selection.main.head));
    return { selection: selection.addRange(EditorSelection.cursor(at), false) };
  };

export const cursorsAtLineEnds: Edit = (state) => ({
  selection: EditorSelection.create(selectedLines(state).map(({ to }) => EditorSelection.cursor(to))),
});

/** Puts each line of `block` at the cursor's column, one under another. Short lines are filled out, and missing ones added. */
export const pasteBlock =
  (block: string): Edit =>
  (state) => {
    const { doc, selection, tabSize } = state;
    const { from } = selection.ranges[0];
    const [first, column] = [doc.lineAt(from).number, columnOf(state, from)];
    const rows = block.replace(/\r?\n$/, '').split(/\r?\n/);
    const changes = rows.map((row, step) => {
      if (first + step > doc.lines) return { from: doc.length, insert: `\n${' '.repeat(column)}${row}` };
      const line = doc.line(first + step);
      const filling = ' '.repeat(Math.max(0, column - countColumn(line.text, tabSize)));
      const chosen = selection.ranges.find(
        (range) => !range.empty && range.from >= line.from && range.to <= line.to,
      );
      if (chosen) return { from: chosen.from, to: chosen.to, insert: row };
      return { from: placeOf(state, line, column), insert: filling + row };
    });
    return { changes };
  };
