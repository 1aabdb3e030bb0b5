import type { ChangeSpec, EditorState, Line, Text, TransactionSpec } from '@codemirror/state';

/** A command as a pure function. It gives one transaction, so one undo step, or nothing where it does not apply. */
export type Edit = (state: EditorState) => TransactionSpec | undefined;

export interface Stretch {
  from: number;
  to: number;
}

export const changing = (changes: ChangeSpec[]): TransactionSpec | undefined =>
  changes.length ? { changes } : undefined;

export const isBlank = (text: string): boolean => !/\S/.test(text);

/** A stretch that ends at the start of a line does not take that line in. */
export function linesBetween(doc: Text, { from, to }: Stretch): Line[] {
  const [first, last] = [doc.lineAt(from).number, doc.lineAt(Math.max(from, to - 1)).number];
  return Array.from({ length: last - first + 1 }, (_, step) => doc.line(first + step));
}

export function selectedLines({ doc, selection }: EditorState): Line[] {
  const lines = selection.ranges.flatMap((range) => linesBetween(doc, range));
  return lines.filter((line, index) => line.number !== lines[index - 1]?.number);
}

/** The selected lines, or all if nothing is selected. */
export const linesInScope = (state: EditorState): Line[] =>
  state.selection.ranges.every(({ empty }) => empty)
    ? linesBetween(state.doc, { from: 0, to: state.doc.length })
    : selectedLines(state);

/** Exchanges two stretches, `first` before `second`. The selection travels with the one that holds it. */
export function swap(state: EditorState, first: Stretch, second: Stretch, mayTouch = false): TransactionSpec {
  const [upper, lower] = [first, second].map(({ from, to }) => state.sliceDoc(from, to));
  const between = state.sliceDoc(first.to, second.from);
  // Without an empty line, the end of one could run into the start of the other.
  const gap = between === '\n' && !mayTouch ? '\n\n' : between;
  const { anchor, head, from } = state.selection.main;
  const [moved, start] =
    from >= second.from ? [second, first.from] : [first, first.from + lower.length + gap.length];
  const follow = (at: number): number => start + Math.max(0, Math.min(at, moved.to) - moved.from);
  return {
    changes: { from: first.from, to: second.to, insert: lower + gap + upper },
    selection: { anchor: follow(anchor), head: follow(head) },
  };
}

/** The line breaks that must go at `at` for a new block to begin there. */
export function breaksBefore(state: EditorState, at: number): string {
  const before = state.sliceDoc(Math.max(0, at - 2), at);
  return at === 0 || before === '\n\n' || before === '\n' ? '' : before.endsWith('\n') ? '\n' : '\n\n';
}

/** Puts a block of its own after the line of the cursor. */
export const insertBlock =
  (block: string): Edit =>
  (state) => {
    const { to } = state.doc.lineAt(state.selection.main.to);
    const text = breaksBefore(state, to) + block;
    const after = state.sliceDoc(to, to + 2) === '\n\n' ? '' : '\n';
    return { changes: { from: to, insert: text + after }, selection: { anchor: to + text.length } };
  };
