import { isolateHistory } from '@codemirror/commands';
import { Transaction, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Component } from 'svelte';
import type { Edit } from '#services/writing/edits.ts';
import type { DialogProps, EditorCommand } from '../editor/plugin.ts';
import { commandLabels } from './command-labels.ts';

export type CommandId = keyof typeof commandLabels;

/** Does an edit as an undo step of its own. Says whether it applied. */
export function runEdit(view: EditorView, edit: Edit): boolean {
  const spec = edit(view.state);
  if (!spec || (spec.changes && view.state.readOnly)) return false;
  view.dispatch(spec, { scrollIntoView: true, annotations: isolateHistory.of('full') });
  return true;
}

/** Makes an edit of a command that uses nothing of its view but the state and `dispatch`. */
export const editOf =
  (run: (view: EditorView) => unknown): Edit =>
  (state: EditorState) => {
    let done: Transaction | undefined;
    const dispatch = (...specs: TransactionSpec[]): void => {
      done = specs[0] instanceof Transaction ? specs[0] : state.update(...specs);
    };
    run({ state, dispatch, focus: () => undefined } as unknown as EditorView);
    return done && { changes: done.docChanged ? done.changes : undefined, selection: done.newSelection };
  };

export const goTo = (view: EditorView, at: number): void => {
  runEdit(view, ({ doc }) => ({ selection: { anchor: Math.min(at, doc.length) } }));
  view.focus();
};

export const command = (
  id: CommandId,
  menu: string,
  run: EditorCommand['run'],
  more: Partial<EditorCommand> = {},
): EditorCommand => ({ id, label: commandLabels[id], menu, run, ...more });

export const opening =
  (load: () => Promise<{ default: Component<DialogProps> }>): EditorCommand['run'] =>
  async (editor) =>
    editor.openDialog((await load()).default);
