import type { ChangeSpec, Text } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { changing, isBlank, linesBetween, selectedLines, type Edit } from './edit.ts';
import { nodeAround, nodesNamed } from './syntax.ts';

export type ListKind = 'bullets' | 'numbers' | 'tasks' | 'plain';

const MARKER = /^([-+*]|\d+[.)]) ?(\[[ xX]\] )?/;

const markerOf = (kind: ListKind, index: number, box = '[ ] '): string =>
  ({ bullets: '- ', numbers: `${index + 1}. `, tasks: `- ${box}`, plain: '' })[kind];

/** What belongs to an item is indented by the width of its marker, so it must follow when that changes. */
function reindent(doc: Text, item: SyntaxNode, by: number): ChangeSpec[] {
  if (!by) return [];
  return linesBetween(doc, item)
    .slice(1)
    .filter(({ text }) => /^ +\S/.test(text))
    .map(({ from, text }) =>
      by > 0 ? { from, insert: ' '.repeat(by) } : { from, to: from + Math.min(-by, text.search(/\S/)) },
    );
}

/** Changes the list at the cursor, or makes one of the selected lines. */
export const setListKind =
  (kind: ListKind): Edit =>
  (state) => {
    const { doc } = state;
    const list = nodeAround(doc, state.selection.main.from, /^(Bullet|Ordered)List$/);
    if (!list) {
      if (kind === 'plain') return undefined;
      const lines = selectedLines(state).filter(({ text }, _, all) => all.length === 1 || !isBlank(text));
      const changes = state.changes(
        lines.map(({ from }, index) => ({ from, insert: markerOf(kind, index) })),
      );
      return { changes, selection: state.selection.map(changes, 1) };
    }
    return changing(
      list.getChildren('ListItem').flatMap((item, index) => {
        const match = MARKER.exec(doc.sliceString(item.from, doc.lineAt(item.from).to));
        if (!match) return [];
        const insert = markerOf(kind, index, match.at(2));
        const width = kind === 'tasks' ? 2 : insert.length;
        return [
          { from: item.from, to: item.from + match[0].length, insert },
          ...reindent(doc, item, width - match[1].length - 1),
        ];
      }),
    );
  };

/** Each list counts on from its lowest number. */
export const renumberLists: Edit = ({ doc }) =>
  changing(
    nodesNamed(doc, /^OrderedList$/).flatMap((list) => {
      const items = list.getChildren('ListItem').map((item) => {
        const mark = item.getChild('ListMark') ?? item;
        return { item, from: mark.from, digits: doc.sliceString(mark.from, mark.to - 1) };
      });
      const start = items.reduce((least, { digits }) => Math.min(least, Number(digits)), Infinity);
      return items.flatMap(({ item, from, digits }, index) => {
        const insert = String(start + index);
        if (insert === digits) return [];
        return [
          { from, to: from + digits.length, insert },
          ...reindent(doc, item, insert.length - digits.length),
        ];
      });
    }),
  );
