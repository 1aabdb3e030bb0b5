/** The commands that a macro can hold. */
import { indentLess, indentMore, simplifySelection } from '@codemirror/commands';
import { selectNextOccurrence } from '@codemirror/search';
import { EDITS, insertSnippet, type Edit } from '#services/writing/edits.ts';
import { notices } from '#ui/notices.svelte.ts';
import type { EditorCommand } from '../editor/plugin.ts';
import { commandLabels } from './command-labels.ts';
import { writingMessages as m } from './messages.ts';
import { command, editOf, runEdit } from './run-edit.ts';
import { dateAndTime } from './snippets.ts';

export const TEXT_EDITS = {
  ...EDITS,
  indent: editOf(indentMore),
  outdent: editOf(indentLess),
  selectNext: editOf(selectNextOccurrence),
  oneCursor: editOf(simplifySelection),
  insertDate: (state) => insertSnippet('$date', dateAndTime())(state),
  insertTime: (state) => insertSnippet('$time', dateAndTime())(state),
} satisfies Record<string, Edit>;

type TextEditId = keyof typeof TEXT_EDITS;

const KEYS: Partial<Record<TextEditId, string>> = {
  paragraphUp: 'Alt+ArrowUp',
  paragraphDown: 'Alt+ArrowDown',
  sectionUp: 'Alt+Shift+ArrowUp',
  sectionDown: 'Alt+Shift+ArrowDown',
  promote: 'Mod+Alt+,',
  demote: 'Mod+Alt+.',
  makeFootnote: 'Mod+Alt+f',
  jumpFootnote: 'Mod+Alt+j',
  upperCase: 'Mod+Alt+u',
  indent: 'Mod+]',
  outdent: 'Mod+[',
  cursorAbove: 'Mod+Alt+ArrowUp',
  cursorBelow: 'Mod+Alt+ArrowDown',
  selectNext: 'Mod+d',
  selectColumn: 'Mod+Alt+b',
  insertDate: 'Mod+;',
  nextBookmark: 'F2',
};

const CHANGES_NOTHING = /^(select|cursor|jump|next|oneCursor)/;

export const textCommands = (menu: string, ids: TextEditId[]): EditorCommand[] =>
  ids.map((id) =>
    command(
      id,
      menu,
      ({ view }) => {
        if (!runEdit(view, TEXT_EDITS[id])) notices.show({ text: m.nothingToDo(commandLabels[id]) });
      },
      { key: KEYS[id], isReadOnly: CHANGES_NOTHING.test(id) },
    ),
  );
