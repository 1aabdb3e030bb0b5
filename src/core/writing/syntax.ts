/** The editor parses only as far as it shows. These commands need the whole note. */
import type { Text } from '@codemirror/state';
import type { SyntaxNode, Tree } from '@lezer/common';
import { GFM, parser } from '@lezer/markdown';
import type { Stretch } from './edit.ts';

const markdown = parser.configure(GFM);
const trees = new WeakMap<Text, Tree>();

export function treeOf(doc: Text): Tree {
  const tree = trees.get(doc) ?? markdown.parse(doc.toString());
  trees.set(doc, tree);
  return tree;
}

export function nodesNamed(doc: Text, names: RegExp): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  treeOf(doc).iterate({ enter: (node) => void (names.test(node.name) && nodes.push(node.node)) });
  return nodes;
}

export function childrenOf(parent: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) children.push(node);
  return children;
}

/** The innermost node at a place that has one of the names. */
export function nodeAround(doc: Text, at: number, names: RegExp): SyntaxNode | undefined {
  const line = doc.lineAt(at);
  const inLine = Math.max(at, line.from + Math.max(0, line.text.search(/\S/)));
  let node: SyntaxNode | null = treeOf(doc).resolveInner(inLine, inLine === line.to ? -1 : 1);
  while (node && !names.test(node.name)) node = node.parent;
  return node ?? undefined;
}

/** The matches of a global pattern that are neither in code nor escaped. */
export function matchesInProse(doc: Text, pattern: RegExp): (Stretch & { groups: string[] })[] {
  // The later paragraphs of a footnote are indented, which this parser takes for code.
  const code = nodesNamed(doc, /^(FencedCode|InlineCode|CodeBlock|Escape)$/).filter(
    (node) =>
      node.name !== 'CodeBlock' ||
      !node.prevSibling ||
      !/^\[\^[^\]\s]+\]:/m.test(doc.sliceString(node.prevSibling.from, node.prevSibling.to)),
  );
  let next = 0;
  return [...doc.toString().matchAll(pattern)].flatMap((match) => {
    while (next < code.length && code[next].to <= match.index) next++;
    if (next < code.length && code[next].from <= match.index) return [];
    return { from: match.index, to: match.index + match[0].length, groups: match.slice(1) };
  });
}
