import { EditorView, placeholder } from '@codemirror/view';
import { appearance, FONTS } from '../appearance.ts';
import { editorMessages as m } from '../messages.ts';
import type { EditorPlugin } from '../plugin.ts';
import { liveMarkup } from '../live-markup.ts';

export default {
  order: 30,
  extensions: (editor) => [liveMarkup, editor.note ? placeholder(m.placeholder) : []],
  settings() {
    const { font, size, spacing, checksSpelling } = appearance.value;
    return [
      EditorView.editorAttributes.of({ style: `font: ${Number(size)}px/${Number(spacing)} ${FONTS[font]}` }),
      EditorView.contentAttributes.of({
        spellcheck: String(checksSpelling),
        autocorrect: 'on',
        autocapitalize: 'sentences',
      }),
    ];
  },
  commands: () => [
    {
      id: 'appearance',
      label: m.appearance,
      menu: m.view,
      isReadOnly: true,
      run: async (editor) => editor.openDialog((await import('../AppearanceDialog.svelte')).default),
    },
  ],
} satisfies EditorPlugin;
