import type { Source } from '#core/projector/slides.ts';
import type { ReaderExtension } from '#services/reader-extensions.ts';
import { rangeToOsis } from '#services/references.ts';
import { addToService, project } from '#services/projector/index.ts';
import { projectingMessages as m, sayAdded, saySent } from '#ui/projecting.ts';

const extension: ReaderExtension = {
  actions({ text, range }) {
    const source = async (): Promise<Source> =>
      (await import('#services/projector/send.ts')).passageSource(text.id, rangeToOsis(range));
    return [
      { label: m.project, run: () => source().then(project).then(saySent) },
      { label: m.addToService, run: () => source().then(addToService).then(sayAdded) },
    ];
  },
};

export default extension;
