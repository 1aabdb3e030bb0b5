import { EditorView } from '@codemirror/view';
import Paperclip from '@lucide/svelte/icons/paperclip';
import { attempt } from '#ui/notices.svelte.ts';
import { attachFiles } from '../attaching.ts';
import { editorMessages as m } from '../messages.ts';
import type { EditorContext, EditorPlugin } from '../plugin.ts';

function take(editor: EditorContext, data: DataTransfer | null): boolean {
  const files = [...(data?.files ?? [])];
  if (!files.length || !editor.note || editor.view.state.readOnly) return false;
  void attempt(() => attachFiles(editor, files));
  return true;
}

function choose(editor: EditorContext): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => void attempt(() => attachFiles(editor, [...(input.files ?? [])]));
  input.click();
}

export default {
  order: 10,
  extensions: (editor) =>
    EditorView.domEventHandlers({
      // Word and spreadsheets put a picture of the copied text beside the text itself.
      paste: ({ clipboardData }) =>
        !(clipboardData?.types.includes('text/html') && clipboardData.getData('text/plain')) &&
        take(editor, clipboardData),
      drop(event, view) {
        const anchor = event.dataTransfer?.files.length ? view.posAtCoords(event) : null;
        if (anchor !== null) view.dispatch({ selection: { anchor } });
        return take(editor, event.dataTransfer);
      },
    }),
  commands: (editor) =>
    editor.isNote ? [{ id: 'attach', label: m.attach, icon: Paperclip, menu: m.insert, run: choose }] : [],
} satisfies EditorPlugin;
