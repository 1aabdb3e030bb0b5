import { redo, undo } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import Bold from '@lucide/svelte/icons/bold';
import Heading from '@lucide/svelte/icons/heading';
import Highlighter from '@lucide/svelte/icons/highlighter';
import Italic from '@lucide/svelte/icons/italic';
import List from '@lucide/svelte/icons/list';
import ListOrdered from '@lucide/svelte/icons/list-ordered';
import Redo from '@lucide/svelte/icons/redo-2';
import Search from '@lucide/svelte/icons/search';
import SquareCheck from '@lucide/svelte/icons/square-check';
import TextQuote from '@lucide/svelte/icons/text-quote';
import Underline from '@lucide/svelte/icons/underline';
import Undo from '@lucide/svelte/icons/undo-2';
import { insertFootnote, insertText, setLineStarts, toggleAround } from '../formatting.ts';
import { editorMessages as m } from '../messages.ts';
import type { EditorCommand, EditorContext, EditorPlugin } from '../plugin.ts';

type Run = EditorCommand['run'];

const around =
  (signs: string): Run =>
  ({ view }) =>
    toggleAround(view, signs);
const opening =
  (start: string): Run =>
  ({ view }) =>
    setLineStarts(view, (present) => (present === start ? '' : start));
const heading: Run = ({ view }) =>
  setLineStarts(view, (present) =>
    present.startsWith('###') ? '' : present.startsWith('#') ? `#${present}` : '# ',
  );
const numbers: Run = ({ view }) =>
  setLineStarts(view, (present, index) => (/^\d/.test(present) ? '' : `${index + 1}. `));

function link({ view }: EditorContext): void {
  const { from, to } = view.state.selection.main;
  insertText(view, `[${view.state.sliceDoc(from, to)}](https://)`, 1);
}

export default {
  order: 0,
  commands: () => [
    { id: 'undo', label: m.undo, standardKey: 'Mod+z', icon: Undo, run: ({ view }) => undo(view) },
    { id: 'redo', label: m.redo, standardKey: 'Mod+Shift+z', icon: Redo, run: ({ view }) => redo(view) },
    { id: 'heading', label: m.heading, icon: Heading, run: heading },
    { id: 'bold', label: m.bold, key: 'Mod+b', icon: Bold, run: around('**') },
    { id: 'italic', label: m.italic, key: 'Mod+i', icon: Italic, run: around('*') },
    { id: 'underline', label: m.underline, key: 'Mod+u', icon: Underline, run: around('++') },
    { id: 'highlight', label: m.highlight, key: 'Mod+Shift+h', icon: Highlighter, run: around('==') },
    { id: 'bullets', label: m.bullets, icon: List, run: opening('- ') },
    { id: 'numbers', label: m.numbers, icon: ListOrdered, run: numbers },
    { id: 'task', label: m.task, icon: SquareCheck, run: opening('- [ ] ') },
    { id: 'quote', label: m.quote, icon: TextQuote, run: opening('> ') },
    {
      id: 'find',
      label: m.find,
      key: 'Mod+f',
      icon: Search,
      isReadOnly: true,
      run: ({ view }) => openSearchPanel(view),
    },
    { id: 'strike', label: m.strike, menu: m.format, run: around('~~') },
    { id: 'code', label: m.code, menu: m.format, run: around('`') },
    { id: 'link', label: m.link, menu: m.insert, run: link },
    { id: 'footnote', label: m.footnote, menu: m.insert, run: ({ view }) => insertFootnote(view) },
  ],
} satisfies EditorPlugin;
