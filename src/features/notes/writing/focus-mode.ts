import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, ViewPlugin } from '@codemirror/view';
import { modeBar } from './bar.ts';
import { writingMessages as m } from './messages.ts';
import { focusMode } from './view-state.svelte.ts';

function leave(): boolean {
  focusMode.editor?.view.focus();
  focusMode.editor = undefined;
  return true;
}

const fillWindow = ViewPlugin.define((view) => {
  const host = view.dom.parentElement;
  host?.setAttribute(
    'style',
    'position: fixed; inset: var(--view-top) 0 auto; height: var(--view-height); z-index: 5; background: var(--paper)',
  );
  return { destroy: () => host?.removeAttribute('style') };
});

const theme = EditorView.theme({
  '.cm-scroller .cm-content': { paddingTop: '20vh' },
  '.cm-line:not(.cm-activeLine)': { color: 'var(--ink-soft)' },
  '.cm-line.cm-activeLine': { background: 'none' },
});

/** Nothing but the text, with the paragraph in hand darker than the rest. */
export const focusView = (): Extension => [
  fillWindow,
  highlightActiveLine(),
  theme,
  keymap.of([{ key: 'Escape', run: leave }]),
  modeBar('', m.leaveFocus, leave),
];
