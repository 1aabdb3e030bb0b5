/** A macro moves by characters, words and lines of the text, not of the screen, so it does the same at any width. */
import {
  EditorSelection,
  EditorState,
  findClusterBreak,
  type Text,
  type Transaction,
} from '@codemirror/state';
import type { Edit } from './edit.ts';

function byCharacter(doc: Text, at: number, step: -1 | 1): number {
  const line = doc.lineAt(at);
  if (at === (step < 0 ? line.from : line.to)) return Math.max(0, Math.min(doc.length, at + step));
  return line.from + findClusterBreak(line.text, at - line.from, step > 0);
}

function byWord(doc: Text, at: number, step: -1 | 1): number {
  const line = doc.lineAt(at);
  const characters = [...(step < 0 ? doc.sliceString(line.from, at) : doc.sliceString(at, line.to))];
  const ahead = (step < 0 ? characters.reverse() : characters).join('');
  const length = /^[^\p{L}\p{M}\p{N}]*[\p{L}\p{M}\p{N}]*/u.exec(ahead)?.[0].length;
  return length ? at + step * length : byCharacter(doc, at, step);
}

function byLine(doc: Text, at: number, step: -1 | 1): number {
  const line = doc.lineAt(at);
  if (line.number === (step < 0 ? 1 : doc.lines)) return step < 0 ? 0 : doc.length;
  const next = doc.line(line.number + step);
  const column = at - line.from;
  return column >= next.length ? next.to : next.from + findClusterBreak(next.text, column + 1, false);
}

const UNITS = {
  character: byCharacter,
  word: byWord,
  line: byLine,
  edge: (doc: Text, at: number, step: -1 | 1): number => doc.lineAt(at)[step < 0 ? 'from' : 'to'],
  note: (doc: Text, _: number, step: -1 | 1): number => (step < 0 ? 0 : doc.length),
};

export type MoveUnit = keyof typeof UNITS;

export type MacroStep =
  | { kind: 'move' | 'select' | 'delete'; unit: MoveUnit; step: -1 | 1 }
  /** Replaces the selection and so many characters on each side, and leaves the cursor `cursor` into the new text. */
  | { kind: 'type'; text: string; before: number; after: number; cursor: number }
  /** Selects the next match. A macro ends where there is none. */
  | { kind: 'find'; source: string; flags: string }
  | { kind: 'command'; id: string };

export type EditFinder = (id: string) => Edit | undefined;

export const editOfStep =
  (step: MacroStep, find: EditFinder): Edit =>
  (state) => {
    if (step.kind === 'command') return find(step.id)?.(state);
    if (step.kind === 'find') {
      const pattern = Object.assign(new RegExp(step.source, step.flags), {
        lastIndex: state.selection.main.to,
      });
      const match = pattern.exec(state.doc.toString());
      return match ? { selection: { anchor: match.index, head: match.index + match[0].length } } : undefined;
    }
    return state.changeByRange((range) => {
      if (step.kind === 'type') {
        const [from, to] = [
          Math.max(0, range.from - step.before),
          Math.min(state.doc.length, range.to + step.after),
        ];
        return {
          changes: { from, to, insert: step.text },
          range: EditorSelection.cursor(from + step.cursor),
        };
      }
      const target = UNITS[step.unit](state.doc, range.head, step.step);
      if (step.kind === 'select') return { range: EditorSelection.range(range.anchor, target) };
      if (step.kind === 'move') {
        const side = step.step < 0 ? range.from : range.to;
        return { range: EditorSelection.cursor(step.unit === 'character' && !range.empty ? side : target) };
      }
      const { from, to } = range.empty ? EditorSelection.range(range.head, target) : range;
      return { changes: { from, to }, range: EditorSelection.cursor(from) };
    });
  };

/** What a transaction did around the main cursor, as a step that can be done at any other. */
export function stepOfTyping({ changes, startState, newDoc, newSelection }: Transaction): MacroStep {
  const { main, ranges } = startState.selection;
  let { from, to } = main;
  changes.iterChangedRanges((start, end) => {
    if (ranges.length > 1 && (end < main.from || start > main.to)) return;
    [from, to] = [Math.min(from, start), Math.max(to, end)];
  });
  const start = changes.mapPos(from, -1);
  const text = newDoc.sliceString(start, changes.mapPos(to, 1));
  const cursor = Math.max(0, Math.min(text.length, newSelection.main.head - start));
  return { kind: 'type', text, before: main.from - from, after: to - main.to, cursor };
}

/** Plays on a copy, and gives the sum as one transaction. */
export const playMacro =
  (steps: readonly MacroStep[], find: EditFinder, times = 1): Edit =>
  ({ doc, selection }) => {
    let state = EditorState.create({
      doc,
      selection,
      extensions: EditorState.allowMultipleSelections.of(true),
    });
    let changes = state.changes();
    for (let count = 0; count < steps.length * times; count++) {
      const step = steps[count % steps.length];
      const spec = editOfStep(step, find)(state);
      if (!spec && step.kind === 'find') break;
      const done = state.update(spec ?? {});
      [state, changes] = [done.state, changes.compose(done.changes)];
    }
    return steps.length ? { changes, selection: state.selection } : undefined;
  };
