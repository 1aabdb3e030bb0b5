import type { Item } from '#services/notes/notes.ts';
import { printSheet } from '#ui/output.ts';
import '../../rendered.css';
import { editorMessages as m } from '../messages.ts';
import type { EditorPlugin } from '../plugin.ts';

const writers = (): Promise<typeof import('#services/notes/export-files.ts')> =>
  import('#services/notes/export-files.ts');

async function print(notes: Item[]): Promise<undefined> {
  const page = Object.assign(document.createElement('div'), {
    className: 'rendered-note',
    innerHTML: await (await writers()).notesAsHtml(notes),
  });
  await Promise.allSettled(Array.from(page.querySelectorAll('img'), (image) => image.decode()));
  await printSheet((sheet) => sheet.append(page));
}

export default {
  order: 0,
  exports: [
    {
      id: 'md',
      label: () => m.markdown,
      make: async (notes, title) => (await writers()).markdownFiles(notes, title),
    },
    {
      id: 'html',
      label: () => m.html,
      make: async (notes, title) => (await writers()).htmlFile(notes, title),
    },
    { id: 'print', label: () => m.print, make: print },
  ],
} satisfies EditorPlugin;
