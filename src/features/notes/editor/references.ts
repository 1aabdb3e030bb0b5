/** Finds the references on the lines that are in sight. */
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { referenceFinder, type NoteReference, type ReferenceFinder } from '#services/notes/references.ts';

const MARK = Decoration.mark({ class: 'cm-reference' });
const MOST_REMEMBERED = 500;

class References {
  decorations: DecorationSet = Decoration.none;
  found: NoteReference[] = [];
  private find?: ReferenceFinder;
  private readonly known = new Map<string, NoteReference[]>();
  private isStale = false;

  constructor(view: EditorView) {
    referenceFinder().then((find) => {
      [this.find, this.isStale] = [find, true];
      view.dispatch();
    }, console.warn);
  }

  update({ view, docChanged, viewportChanged }: ViewUpdate): void {
    const { find, known } = this;
    if (!find || !(docChanged || viewportChanged || this.isStale)) return;
    if (known.size > MOST_REMEMBERED) known.clear();
    [this.found, this.isStale] = [[], false];
    for (const visible of view.visibleRanges) {
      let start = visible.from;
      for (const line of view.state.sliceDoc(visible.from, visible.to).split('\n')) {
        const references = known.get(line) ?? find(line);
        known.set(line, references);
        for (const one of references) this.found.push({ ...one, from: start + one.from, to: start + one.to });
        start += line.length + 1;
      }
    }
    this.decorations = Decoration.set(this.found.map(({ from, to }) => MARK.range(from, to)));
  }
}

export const references = ViewPlugin.fromClass(References, { decorations: ({ decorations }) => decorations });
