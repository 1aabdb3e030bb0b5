import type { Source } from '#core/projector/slides.ts';
import { addToService, project } from '#services/projector/index.ts';
import { projectingMessages as m, sayAdded, saySent } from '#ui/projecting.ts';
import type { EditorPlugin } from '../plugin.ts';

const plugin: EditorPlugin = {
  order: 200,
  commands({ note }) {
    if (!note) return [];
    const source = (byParagraph: boolean): Source => ({ kind: 'note', note: note.id, byParagraph });
    return [
      { id: 'project.slides', label: m.asSlides, run: () => project(source(false)).then(saySent) },
      { id: 'project.paragraphs', label: m.byParagraph, run: () => project(source(true)).then(saySent) },
      { id: 'project.add', label: m.addToService, run: () => addToService(source(false)).then(sayAdded) },
    ].map((command) => ({ ...command, menu: m.projector, isReadOnly: true }));
  },
};

export default plugin;
