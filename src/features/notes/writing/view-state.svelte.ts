import { preference } from '#services/preferences.svelte.ts';
import type { EditorContext } from '../editor/plugin.ts';

export const showsLineNumbers = preference('writing.lineNumbers', false);
export const marksRepeats = preference('writing.repeats', false);
export const repeatLetters = preference('writing.repeatLetters', 4);

/** The editor that fills the window, if any. */
export const focusMode = new (class {
  editor = $state.raw<EditorContext>();
})();
