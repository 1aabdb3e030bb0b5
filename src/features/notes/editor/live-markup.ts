/** Shows Markdown as it will look. Its signs appear only on the lines that hold the cursor. */
import { syntaxTree } from '@codemirror/language';
import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import type { SyntaxNodeRef } from '@lezer/common';
import { imageLabel } from '#services/notes/render.ts';
import { CheckBox, Picture } from './widgets.ts';

const HIDDEN = Decoration.replace({});
const OWN_DIRECTION = Decoration.line({ attributes: { dir: 'auto' } });
const QUOTED = Decoration.line({ class: 'cm-quoted' });
const SIGNS = /^(Emphasis|Strikethrough|Highlight|Underline)Mark$/;

function decorate(view: EditorView): DecorationSet {
  const { doc, selection } = view.state;
  const found: Range<Decoration>[] = [];
  const hide = (from: number, to: number): unknown =>
    from < to && to <= doc.lineAt(from).to && found.push(HIDDEN.range(from, to));

  function isEdited(at: number): boolean {
    const line = doc.lineAt(at);
    return view.hasFocus && selection.ranges.some(({ from, to }) => from <= line.to && to >= line.from);
  }

  function enter({ name, from, to, node }: SyntaxNodeRef): boolean {
    if (name === 'TaskMarker')
      found.push(
        Decoration.replace({ widget: new CheckBox(doc.sliceString(from, to) !== '[ ]') }).range(from, to),
      );
    else if (name === 'Image') {
      const match = /^!\[(.*)\]\(attachment:(\w+)\)$/.exec(doc.sliceString(from, to));
      if (match)
        found.push(
          Decoration.replace({ widget: new Picture(match[2], imageLabel(match[1])) }).range(from, to),
        );
      return false;
    } else if (name === 'QuoteMark') found.push(QUOTED.range(doc.lineAt(from).from));
    if (node.type.is('Block') || isEdited(from)) return true;
    if (SIGNS.test(name)) hide(from, to);
    else if (name === 'Escape') hide(from, from + 1);
    else if (name === 'QuoteMark' || (name === 'HeaderMark' && doc.sliceString(from, from + 1) === '#'))
      hide(from, to + Number(doc.sliceString(to, to + 1) === ' '));
    else if (name === 'Link' && node.getChild('URL')) {
      const [opening, closing] = node.getChildren('LinkMark');
      if (closing.from === opening.to) return true;
      hide(from, opening.to);
      hide(closing.from, to);
    }
    return true;
  }

  for (const { from, to } of view.visibleRanges) {
    for (let at = from; at <= to; at = doc.lineAt(at).to + 1)
      found.push(OWN_DIRECTION.range(doc.lineAt(at).from));
    syntaxTree(view.state).iterate({ from, to, enter });
  }
  return Decoration.set(found, true);
}

class LiveMarkup {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({
    view,
    state,
    startState,
    docChanged,
    viewportChanged,
    selectionSet,
    focusChanged,
  }: ViewUpdate): void {
    const isStale =
      docChanged ||
      viewportChanged ||
      selectionSet ||
      focusChanged ||
      syntaxTree(state) !== syntaxTree(startState);
    if (isStale) this.decorations = decorate(view);
  }
}

export const liveMarkup: Extension = [
  ViewPlugin.fromClass(LiveMarkup, { decorations: ({ decorations }) => decorations }),
  EditorView.theme({
    '.cm-line.cm-quoted': { paddingInlineStart: '14px', borderInlineStart: '3px solid var(--line-strong)' },
    '.cm-check': {
      width: '1.05em',
      height: '1.05em',
      margin: '0',
      verticalAlign: '-0.15em',
      accentColor: 'var(--accent)',
    },
    '.cm-picture': { display: 'inline-grid', maxWidth: '100%', verticalAlign: 'bottom' },
    '.cm-picture img': { maxWidth: '100%', minHeight: '24px', borderRadius: '4px' },
    '.cm-picture input': { width: '160px', height: 'var(--target)', accentColor: 'var(--accent)' },
    '@media (hover: hover)': { '.cm-picture:not(:hover, :focus-within) input': { opacity: '0' } },
  }),
];
