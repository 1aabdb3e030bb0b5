import type { EditorState } from '@codemirror/state';
import type { EditorContext } from '../editor/plugin.ts';

const PAUSE_MS = 250;

/** The editor's state as of the last pause in typing, for a panel that reads the whole note. */
export function settledState(editor: () => EditorContext): { readonly current: EditorState } {
  let current = $state.raw(editor().view.state);
  $effect(() => {
    const timer = editor().changes ? setTimeout(() => (current = editor().view.state), PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  });
  return {
    get current() {
      return current;
    },
  };
}
