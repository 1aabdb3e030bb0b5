import { startCompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { works } from '#services/writing/kept.svelte.ts';
import type { EditorContext } from '../../editor/plugin.ts';
import { runEdit } from '../run-edit.ts';

export const citationCompletions: CompletionSource = (context) => {
  const typed = context.matchBefore(/(?<!\\)\{[^{}]{0,80}/);
  if (!typed) return null;
  const options = works.list.map(({ key, title }): Completion => ({
    label: key,
    detail: title,
    apply: (view, _, from, to) => {
      const changes = { from, to: to + Number(view.state.sliceDoc(to, to + 1) === '}'), insert: `${key}}` };
      view.dispatch({
        changes,
        selection: { anchor: from + changes.insert.length },
        userEvent: 'input.complete',
      });
    },
  }));
  return { from: typed.from + 1, options, validFor: /^[^{}]*$/ };
};

export function beginCitation({ view }: EditorContext): void {
  runEdit(view, ({ selection: { main } }) => ({
    changes: { from: main.to, insert: '{}' },
    selection: { anchor: main.to + 1 },
  }));
  startCompletion(view);
}
