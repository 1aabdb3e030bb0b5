/** From a note's Markdown to what the writers take. */
import type { Token } from 'markdown-it';
import type { Alignment } from '#core/writing/grid.ts';
import { imageLabel, noteParser } from '../notes/markdown.ts';
import { linesOf, runOf, textOf, type Block, type Inline, type Run } from './model.ts';

interface Branch {
  token: Token;
  children: Branch[];
}

const parser = noteParser();
const LOOKS: Partial<Record<string, Partial<Run>>> = {
  strong: { bold: true },
  em: { italic: true },
  s: { strike: true },
  mark: { highlight: true },
  u: { underline: true },
};

/** XML cannot hold these, not even escaped. */
export const withoutControls = (text: string): string =>
  text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

function branchesOf(tokens: readonly Token[]): Branch[] {
  const open: Branch[][] = [[]];
  for (const token of tokens) {
    if (token.nesting < 0) open.pop();
    else {
      const branch = { token, children: branchesOf(token.type === 'inline' ? (token.children ?? []) : []) };
      open[open.length - 1].push(branch);
      if (token.nesting > 0) open.push(branch.children);
    }
  }
  return open[0];
}

const attribute = (token: Token, name: string): string => String(token.attrGet(name) ?? '');
const noteId = ({ meta }: Token): number => (meta as { id: number }).id;

class Reader {
  /** The footnotes being read. One within another is set in brackets, since no format has that. */
  private readonly within = new Set<number>();

  constructor(private readonly notes: Map<number, Branch[]>) {}

  blocks(branches: Branch[]): Block[] {
    return branches.flatMap(({ token, children }): Block | [] => {
      switch (token.type) {
        case 'paragraph_open':
          return { kind: 'paragraph', inlines: this.inlines(children) };
        case 'heading_open':
          return { kind: 'heading', level: Number(token.tag[1]), inlines: this.inlines(children) };
        case 'blockquote_open':
          return { kind: 'quote', blocks: this.blocks(children) };
        case 'bullet_list_open':
        case 'ordered_list_open': {
          const start = token.tag === 'ol' ? Number(attribute(token, 'start') || 1) : undefined;
          return { kind: 'list', start, items: children.map((item) => this.blocks(item.children)) };
        }
        case 'fence':
        case 'code_block':
          return {
            kind: 'code',
            language: token.info.trim().split(' ')[0],
            text: token.content.replace(/\n$/, ''),
          };
        case 'hr':
          return { kind: 'rule' };
        case 'table_open': {
          const rows = children.flatMap((part) => part.children).map((row) => row.children);
          return {
            kind: 'table',
            rows: rows.map((cells) => cells.map((cell) => this.inlines(cell.children))),
            alignments: rows[0].map(
              (cell) => (attribute(cell.token, 'style').split(':').at(1) ?? 'none') as Alignment,
            ),
          };
        }
        default:
          return [];
      }
    });
  }

  private inlines(branches: Branch[], look: Partial<Run> = {}): Inline[] {
    return branches.flatMap(({ token, children }): Inline | Inline[] => {
      switch (token.type) {
        case 'text':
          return token.content ? { ...look, ...runOf(withoutControls(token.content)) } : [];
        case 'code_inline':
          return { ...look, ...runOf(token.content), code: true };
        case 'softbreak':
        case 'hardbreak':
          return { kind: 'break' };
        case 'image':
          return { kind: 'image', source: attribute(token, 'src'), ...imageLabel(token.content) };
        case 'footnote_ref':
          return this.note(noteId(token));
        case 'link_open': {
          // Addresses within the app mean nothing outside it.
          const address = attribute(token, 'href');
          return this.inlines(
            children,
            /^(https?|mailto|tel):/i.test(address) ? { ...look, link: address } : look,
          );
        }
        default:
          return this.inlines(children, { ...look, ...LOOKS[token.tag] });
      }
    });
  }

  private note(id: number): Inline[] {
    if (this.within.has(id) || this.within.size > 2) return [];
    this.within.add(id);
    const blocks = this.blocks(this.notes.get(id) ?? []);
    this.within.delete(id);
    return [
      this.within.size ? runOf(` (${linesOf(blocks).map(textOf).join(' ')})`) : { kind: 'note', blocks },
    ];
  }
}

export function readBlocks(markdown: string): Block[] {
  const branches = branchesOf(parser.parse(withoutControls(markdown), {}));
  const notes = branches.find(({ token }) => token.type === 'footnote_block_open')?.children ?? [];
  return new Reader(new Map(notes.map(({ token, children }) => [noteId(token), children]))).blocks(branches);
}
