import { EditorState } from '@codemirror/state';
import { currentCommands, rebound } from '#services/commands.svelte.ts';
import { macros, snippets } from '#services/writing/kept.svelte.ts';
import { commandLabels, menuLabels as menus } from '../../writing/command-labels.ts';
import { writingMessages as m } from '../../writing/messages.ts';
import { recorder } from '../../writing/recorder.svelte.ts';
import { command, opening } from '../../writing/run-edit.ts';
import { snippetCompletions, useSnippet } from '../../writing/snippets.ts';
import type { EditorPlugin } from '../plugin.ts';

const changeKeys = (): void =>
  currentCommands()
    .find(({ id }) => id === 'keys')
    ?.run();

export default {
  order: 220,
  extensions: (editor) => {
    const data = [{ autocomplete: snippetCompletions(editor) }];
    return EditorState.languageData.of(() => data);
  },
  settings: (editor) => (recorder.editor === editor ? recorder.extension(editor) : []),
  commands: (editor) => [
    command(
      'snippets',
      menus.macros,
      opening(() => import('../../writing/SnippetsDialog.svelte')),
    ),
    ...snippets.list.map(({ id, name, template }) => ({
      id: `snippet.${id}`,
      label: m.insertSnippet(name),
      menu: menus.macros,
      run: () => useSnippet(editor, template),
    })),
    command('record', menus.macros, () => recorder.toggle(editor), {
      label: recorder.editor === editor ? commandLabels.stopRecording : commandLabels.record,
      key: 'Mod+Alt+r',
    }),
    command('replay', menus.macros, () => recorder.play(editor, recorder.steps), { key: 'Mod+Alt+p' }),
    command(
      'macros',
      menus.macros,
      opening(() => import('../../writing/MacrosDialog.svelte')),
    ),
    ...macros.list.map(({ id, name, steps }) => ({
      id: `macro.${id}`,
      label: m.playMacro(name),
      menu: menus.macros,
      run: () => recorder.play(editor, steps),
    })),
    command('editorKeys', menus.macros, changeKeys, { isReadOnly: true }),
  ],
  adjustCommands: (commands) => commands.map((one) => rebound(recorder.watching(one), 'editor.')),
} satisfies EditorPlugin;
