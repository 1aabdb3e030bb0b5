/** The toolbar's changes to the text. Each is one undo step. */
import { EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

const AS_INPUT = { userEvent: 'input.format', scrollIntoView: true };

export function toggleAround(view: EditorView, signs: string): void {
  const { state } = view;
  const size = signs.length;
  const change = state.changeByRange((range) => {
    // Markdown does not take a sign that has a space on its inner side.
    const chosen = state.sliceDoc(range.from, range.to);
    const from = range.to - chosen.trimStart().length;
    const to = from + chosen.trim().length;
    const before = state.sliceDoc(Math.max(0, from - 3), from);
    const isOnlyBold = signs === '*' && /(^|[^*])\*\*$/.test(before);
    if (before.endsWith(signs) && state.sliceDoc(to, to + size) === signs && !isOnlyBold) {
      const changes = [
        { from: from - size, to: from },
        { from: to, to: to + size },
      ];
      return { changes, range: EditorSelection.range(from - size, to - size) };
    }
    const changes = [
      { from, insert: signs },
      { from: to, insert: signs },
    ];
    return { changes, range: EditorSelection.range(from + size, to + size) };
  });
  view.dispatch(change, AS_INPUT);
}

const LINE_START = /^(\s*)(#{1,6} |> |[-*+] \[[ xX]\] |[-*+] |\d+[.)] )?/;

/** Gives each chosen line the opening that `next` makes of its present one. */
export function setLineStarts(view: EditorView, next: (present: string, index: number) => string): void {
  const { doc, selection } = view.state;
  const [first, last] = [doc.lineAt(selection.main.from).number, doc.lineAt(selection.main.to).number];
  const lines = Array.from({ length: last - first + 1 }, (_, step) => doc.line(first + step));
  const changes = view.state.changes(
    lines
      .filter(({ text }) => first === last || text.trim())
      .map(({ from, text }, index) => {
        const [whole, indent, present = ''] = LINE_START.exec(text) as RegExpExecArray;
        return { from: from + indent.length, to: from + whole.length, insert: next(present, index) };
      }),
  );
  view.dispatch({ changes, selection: selection.map(changes, 1), ...AS_INPUT });
}

/** Puts text in place of the selection, and the cursor `back` characters before its end. */
export function insertText(view: EditorView, insert: string, back = 0): void {
  const { from, to } = view.state.selection.main;
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length - back },
    ...AS_INPUT,
  });
}

export function insertFootnote(view: EditorView): void {
  const { doc, selection } = view.state;
  const numbers = Array.from(doc.toString().matchAll(/\[\^(\d+)\]/g), ([, number]) => Number(number));
  const mark = `[^${numbers.reduce((most, number) => Math.max(most, number), 0) + 1}]`;
  const changes = view.state.changes([
    { from: selection.main.to, insert: mark },
    { from: doc.length, insert: `\n\n${mark}: ` },
  ]);
  view.dispatch({ changes, selection: { anchor: changes.newLength }, ...AS_INPUT });
}
