import { indentUnit, unfoldAll } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { crosshairCursor, drawSelection, EditorView, rectangularSelection } from '@codemirror/view';
import Table from '@lucide/svelte/icons/table';
import { copyAppending, cutSection, pasteAsBlock } from '../../writing/clipboard.ts';
import { menuLabels as menus } from '../../writing/command-labels.ts';
import { folding, foldSections, toggleSection } from '../../writing/folding.ts';
import { writingMessages as m } from '../../writing/messages.ts';
import { command, opening } from '../../writing/run-edit.ts';
import { textCommands } from '../../writing/text-commands.ts';
import { editorMessages } from '../messages.ts';
import type { EditorPlugin } from '../plugin.ts';

const SELECTED = { background: 'color-mix(in srgb, var(--accent) 28%, transparent) !important' };

export default {
  order: 200,
  extensions: () => [
    folding(),
    indentUnit.of('    '),
    EditorState.allowMultipleSelections.of(true),
    drawSelection(),
    rectangularSelection(),
    crosshairCursor(),
    EditorView.theme({ '.cm-selectionBackground': SELECTED }),
    EditorState.phrases.of({ unfold: m.unfoldLine, 'Go to line': m.line, go: m.go }),
  ],
  commands: () => [
    command(
      'table',
      editorMessages.insert,
      opening(() => import('../../writing/table/TableDialog.svelte')),
      { icon: Table, key: 'Mod+Alt+e' },
    ),
    ...textCommands(editorMessages.insert, ['insertDate', 'insertTime']),
    command(
      'addBookmark',
      editorMessages.insert,
      opening(() => import('../../writing/BookmarkDialog.svelte')),
      { key: 'Mod+F2' },
    ),
    ...textCommands(menus.structure, ['sectionUp', 'sectionDown', 'promote', 'demote', 'selectSection']),
    command('cutSection', menus.structure, cutSection, { key: 'Mod+Alt+x' }),
    ...textCommands(menus.structure, [
      'paragraphUp',
      'paragraphDown',
      'numberHeadings',
      'unnumberHeadings',
      'nextBookmark',
    ]),
    command('foldSection', menus.structure, ({ view }) => toggleSection(view), {
      key: 'Mod+Alt+-',
      isReadOnly: true,
    }),
    command('foldAll', menus.structure, ({ view }) => foldSections(view), {
      key: 'Mod+Alt+[',
      isReadOnly: true,
    }),
    command('unfoldAll', menus.structure, ({ view }) => unfoldAll(view), {
      key: 'Mod+Alt+]',
      isReadOnly: true,
    }),
    ...textCommands(menus.lists, ['listBullets', 'listNumbers', 'listTasks', 'listPlain', 'renumberLists']),
    ...textCommands(menus.lists, ['makeFootnote', 'jumpFootnote', 'renumberFootnotes']),
    ...textCommands(menus.tidy, ['upperCase', 'lowerCase', 'titleCase', 'sentenceCase', 'indent', 'outdent']),
    ...textCommands(menus.tidy, ['trimSpaces', 'trimLineStarts', 'joinEmptyLines', 'removeEmptyLines']),
    ...textCommands(menus.blocks, [
      'selectColumn',
      'cursorAbove',
      'cursorBelow',
      'cursorsAtLineEnds',
      'selectNext',
      'oneCursor',
    ]),
    command('pasteBlock', menus.blocks, pasteAsBlock, { key: 'Mod+Alt+v' }),
    command('copyAppend', menus.blocks, copyAppending, { key: 'Mod+Alt+c', isReadOnly: true }),
  ],
  panels: [
    {
      id: 'structure',
      label: () => editorMessages.outline,
      load: () => import('../../writing/StructurePanel.svelte'),
    },
  ],
} satisfies EditorPlugin;
