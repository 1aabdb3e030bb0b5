import { gotoLine } from '@codemirror/search';
import { EditorView, lineNumbers } from '@codemirror/view';
import { keywordColours } from '#services/writing/kept.svelte.ts';
import { fencedCode } from '../../writing/code-languages.ts';
import { keywordMarks, repeatMarks } from '../../writing/colours.ts';
import { focusView } from '../../writing/focus-mode.ts';
import { openFrequencies } from '../../writing/frequencies.ts';
import { explain, meanings } from '../../writing/hover.ts';
import { writingMessages as m } from '../../writing/messages.ts';
import { patternGuard } from '../../writing/pattern-guard.ts';
import { command, opening, type CommandId } from '../../writing/run-edit.ts';
import { focusMode, marksRepeats, repeatLetters, showsLineNumbers } from '../../writing/view-state.svelte.ts';
import { editorMessages } from '../messages.ts';
import type { EditorCommand, EditorPlugin } from '../plugin.ts';

const viewing = (id: CommandId, run: EditorCommand['run'], key?: string): EditorCommand =>
  command(id, editorMessages.view, run, { key, isReadOnly: true });

const numberTheme = EditorView.theme({
  '.cm-lineNumbers': { color: 'var(--ink-soft)', font: '12px/2.6 var(--font-ui)' },
});

export default {
  order: 210,
  extensions: () => [fencedCode(), meanings, patternGuard],
  settings: (editor) => [
    showsLineNumbers.value ? [lineNumbers(), numberTheme] : [],
    marksRepeats.value ? repeatMarks(repeatLetters.value) : [],
    keywordColours.list.map(keywordMarks),
    focusMode.editor === editor ? focusView() : [],
  ],
  commands: () => [
    viewing(
      'focusMode',
      (editor) => (focusMode.editor = focusMode.editor === editor ? undefined : editor),
      'Mod+Shift+f',
    ),
    viewing('lineNumbers', () => void (showsLineNumbers.value = !showsLineNumbers.value)),
    viewing('goToLine', ({ view }) => gotoLine(view), 'Mod+Alt+g'),
    viewing('repeats', () => void (marksRepeats.value = !marksRepeats.value)),
    viewing('frequencies', openFrequencies),
    viewing(
      'keywords',
      opening(() => import('../../writing/KeywordsDialog.svelte')),
    ),
    viewing('explain', ({ view }) => explain(view), 'Shift+F1'),
  ],
  panels: [{ id: 'counts', label: () => m.counts, load: () => import('../../writing/CountsPanel.svelte') }],
} satisfies EditorPlugin;
