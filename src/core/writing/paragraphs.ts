import type { Text } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { swap, type Edit, type Stretch } from './edit.ts';
import { childrenOf, nodeAround, treeOf } from './syntax.ts';

const wholeLines = (doc: Text, { from, to }: Stretch): Stretch => ({
  from: doc.lineAt(from).from,
  to: doc.lineAt(to).to,
});

/** The outermost block at a place: a paragraph, a heading, a whole list or table. */
export const blockAt = (doc: Text, at: number): SyntaxNode | undefined =>
  childrenOf(treeOf(doc).topNode).find(
    (node) => doc.lineAt(node.from).from <= at && at <= doc.lineAt(node.to).to,
  );

/** In a list it moves the item, with its sub-items, among its neighbours. */
export const moveParagraph =
  (step: -1 | 1): Edit =>
  (state) => {
    const { doc, selection } = state;
    const item = nodeAround(doc, selection.main.from, /^ListItem$/);
    const first = item ?? blockAt(doc, selection.main.from);
    if (!first) return undefined;
    let last = first;
    while (last.nextSibling && last.nextSibling.from < selection.main.to) last = last.nextSibling;
    const other = step < 0 ? first.prevSibling : last.nextSibling;
    if (!other || (item && other.name !== item.name)) return undefined;
    const [moved, passed] = [wholeLines(doc, { from: first.from, to: last.to }), wholeLines(doc, other)];
    return step < 0 ? swap(state, passed, moved, !!item) : swap(state, moved, passed, !!item);
  };
