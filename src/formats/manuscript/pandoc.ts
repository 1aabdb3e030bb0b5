/** Pandoc's Markdown gives meaning to signs that a note does not, such as `$`, `@` and `^`, so the text is written anew. */
import { writeGrid } from '#core/writing/grid.ts';
import { escapeLineStart, escapeMarkdown, withBareBars } from '#core/writing/markdown-text.ts';
import {
  pictureAddress,
  EMPHASES,
  type Block,
  type Emphasis,
  type Inline,
  type Manuscript,
  type Run,
} from './model.ts';

const MARKS: Record<Emphasis, [string, string]> = {
  bold: ['**', '**'],
  italic: ['*', '*'],
  strike: ['~~', '~~'],
  highlight: ['[', ']{.mark}'],
  underline: ['[', ']{.underline}'],
};

const escaped = (text: string): string => escapeMarkdown(text).replace(/[$@]|#$|!$|-(?=-)/g, '\\$&');
const indented = (text: string, width: number): string => text.replace(/\n(?=.)/g, `\n${' '.repeat(width)}`);
const fenceFor = (code: string, least: number): string =>
  '`'.repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));

function runText({ text, code, link }: Run): string {
  const [fence, space] = [fenceFor(text, 1), text.includes('`') ? ' ' : ''];
  const inner = code ? fence + space + text + space + fence : escaped(text);
  return link ? `[${inner}](${link.replaceAll('(', '%28').replaceAll(')', '%29')})` : inner;
}

export function writePandoc({ title, blocks }: Manuscript): string {
  const notes: string[] = [];
  const single = (inline: Inline): string => {
    if (inline.kind === 'text') return runText(inline);
    if (inline.kind === 'break') return '\\\n';
    if (inline.kind === 'note') return `[^${notes.push(write(inline.blocks))}]`;
    const { picture, alt } = inline;
    return picture
      ? `![${escaped(alt)}](${pictureAddress(picture)}){width=${picture.width}px}`
      : escaped(`[${alt}]`);
  };
  /** Neighbours that share an emphasis share its marks, which must touch the words. */
  const line = (inlines: Inline[], looks: readonly Emphasis[] = EMPHASES): string => {
    if (!looks.length) return inlines.map(single).join('');
    const groups: { isMarked: boolean; members: Inline[] }[] = [];
    for (const inline of inlines) {
      const isMarked = inline.kind === 'text' && !!inline[looks[0]];
      if (groups.at(-1)?.isMarked !== isMarked) groups.push({ isMarked, members: [] });
      groups[groups.length - 1].members.push(inline);
    }
    const [open, close] = MARKS[looks[0]];
    return groups
      .map(({ isMarked, members }) => {
        const text = line(members, looks.slice(1));
        return isMarked ? text.replace(/\S(?:[^]*\S)?/, (words) => open + words + close) : text;
      })
      .join('');
  };
  const writeBlock = (block: Block): string => {
    switch (block.kind) {
      case 'paragraph':
        return line(block.inlines).split('\n').map(escapeLineStart).join('\n');
      case 'heading':
        return `${'#'.repeat(block.level)} ${line(block.inlines).replaceAll('\\\n', ' ')}`;
      case 'quote':
        return write(block.blocks).replace(/^/gm, '> ');
      case 'list':
        return block.items
          .map((item, index) => {
            const marker = block.start === undefined ? '- ' : `${block.start + index}. `;
            return marker + indented(write(item), marker.length);
          })
          .join('\n');
      case 'code':
        return [
          fenceFor(block.text, 3) + block.language.replace(/[^\w+-]/g, ''),
          block.text,
          fenceFor(block.text, 3),
        ].join('\n');
      case 'rule':
        return '* * *';
      case 'table':
        return writeGrid({
          alignments: block.alignments,
          rows: block.rows.map((cells) => cells.map((cell) => withBareBars(line(cell)))),
        });
    }
  };
  const write = (all: Block[]): string => all.map(writeBlock).join('\n\n');
  const head = title ? [`---\ntitle: ${JSON.stringify(escapeLineStart(escaped(title)))}\n---`] : [];
  const body = write(blocks);
  return `${[...head, body, ...notes.map((note, index) => `[^${index + 1}]: ${indented(note, 4)}`)].join('\n\n')}\n`;
}
