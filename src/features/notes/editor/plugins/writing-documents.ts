import { EditorState } from '@codemirror/state';
import { makeAddress } from '#services/addresses.ts';
import { MANUSCRIPT_FORMATS } from '#services/writing/page-setup.ts';
import { menuLabels as menus } from '../../writing/command-labels.ts';
import { makeDocument } from '../../writing/documents.ts';
import { writingMessages as m } from '../../writing/messages.ts';
import { command, opening } from '../../writing/run-edit.ts';
import { beginCitation, citationCompletions } from '../../writing/works/completion.ts';
import type { EditorPlugin, ExportFormat } from '../plugin.ts';

const COMPLETIONS = [{ autocomplete: citationCompletions }];

export default {
  order: 230,
  extensions: () => EditorState.languageData.of(() => COMPLETIONS),
  commands: () => [
    command('cite', menus.finish, beginCitation, { key: 'Mod+Alt+k' }),
    command(
      'works',
      menus.finish,
      opening(() => import('../../writing/works/WorksDialog.svelte')),
      { isReadOnly: true },
    ),
    command(
      'compile',
      menus.finish,
      opening(() => import('../../writing/works/CompileDialog.svelte')),
      { isReadOnly: true },
    ),
    command(
      'exportDocument',
      menus.finish,
      opening(() => import('../../writing/ExportDialog.svelte')),
      { key: 'Mod+p', isReadOnly: true },
    ),
    command('replaceAcross', menus.finish, (editor) => editor.go(makeAddress('replace')), {
      isReadOnly: true,
    }),
  ],
  exports: [...MANUSCRIPT_FORMATS, 'print' as const].map((format): ExportFormat => ({
    id: `document.${format}`,
    label: () => (format === 'html' ? m.htmlDocument : format === 'print' ? m.printDocument : m[format]),
    make: (notes, title) => makeDocument(notes, title, format),
  })),
} satisfies EditorPlugin;
