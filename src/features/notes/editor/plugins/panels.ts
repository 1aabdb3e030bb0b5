import { addDays, dayOf } from '#services/notes/tasks.ts';
import { editorMessages as m } from '../messages.ts';
import type { EditorContext, EditorPlugin } from '../plugin.ts';

export async function showVersions(editor: EditorContext): Promise<void> {
  editor.openDialog((await import('../panels/VersionsDialog.svelte')).default);
}

/** Adds tomorrow to the line, and selects it. */
function addDueDate({ view }: EditorContext): void {
  const { to } = view.state.doc.lineAt(view.state.selection.main.head);
  const day = addDays(dayOf(Date.now()), 1);
  const insert = ` due:${day}`;
  view.dispatch({
    changes: { from: to, insert },
    selection: { anchor: to + insert.length - day.length, head: to + insert.length },
  });
}

export default {
  order: 5,
  commands: (editor) => [
    { id: 'due', label: m.dueDate, menu: m.insert, run: addDueDate },
    ...(editor.isNote
      ? [{ id: 'versions', label: m.versions, menu: m.panels, isReadOnly: true, run: showVersions }]
      : []),
  ],
  panels: [
    { id: 'preview', label: () => m.preview, load: () => import('../panels/Preview.svelte') },
    {
      id: 'tasks',
      label: () => m.tasks,
      needsNote: true,
      isWide: true,
      load: () => import('../../tasks/TaskGrid.svelte'),
    },
    {
      id: 'attachments',
      label: () => m.attachments,
      needsNote: true,
      load: () => import('../panels/Attachments.svelte'),
    },
    { id: 'links', label: () => m.links, needsNote: true, load: () => import('../panels/Links.svelte') },
  ],
} satisfies EditorPlugin;
