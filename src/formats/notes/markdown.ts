/** The Markdown of notes: CommonMark with tables, footnotes, check boxes, `==highlight==` and `++underline++`. */
import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { escapeMarkdown } from '#core/writing/markdown-text.ts';

type Parser = InstanceType<typeof MarkdownIt>;

export const ATTACHMENT = 'attachment:';

/** `![A map|320](…)` is 320 pixels wide. */
export function imageLabel(label: string): { alt: string; width?: number } {
  const match = /^(.*)\|(\d{1,4})$/s.exec(label);
  return match ? { alt: match[1], width: Number(match[2]) } : { alt: label };
}

/** Gives the tokens `<tag>_open` and `<tag>_close` for words between doubled signs. */
function pairedSigns(parser: Parser, signs: string, tag: string): void {
  parser.inline.ruler.before('emphasis', tag, (state, silent) => {
    const { src, pos, posMax } = state;
    if (silent || !src.startsWith(signs, pos)) return false;
    const end = src.indexOf(signs, pos + 2);
    if (end <= pos + 2 || end + 2 > posMax || /\s/.test(src[pos + 2] + src[end - 1])) return false;
    state.push(`${tag}_open`, tag, 1);
    [state.pos, state.posMax] = [pos + 2, end];
    state.md.inline.tokenize(state);
    state.push(`${tag}_close`, tag, -1);
    [state.pos, state.posMax] = [end + 2, posMax];
    return true;
  });
}

const HAS_DIRECTION = /^(paragraph|heading|bullet_list|ordered_list|blockquote|td|th)_open$/;

function finishTokens(parser: Parser): void {
  parser.core.ruler.push('notes', ({ tokens }) => {
    for (const [index, token] of tokens.entries()) {
      if (HAS_DIRECTION.test(token.type)) token.attrSet('dir', 'auto');
      const first = token.children?.at(0);
      if (first?.type === 'text' && index > 1 && tokens[index - 2].type === 'list_item_open')
        first.content = first.content.replace(/^\[([ xX])\] /, (_, sign) => (sign === ' ' ? '☐ ' : '☑ '));
      for (const image of token.children?.filter(({ type }) => type === 'image') ?? []) {
        const [{ width }, last] = [imageLabel(image.content), image.children?.at(-1)];
        if (!width || !last) continue;
        image.attrSet('width', String(width));
        last.content = imageLabel(last.content).alt;
      }
    }
  });
}

/** A parser of its own for each caller that adds rules. HTML in a note stays text. */
export function noteParser(): Parser {
  const parser = new MarkdownIt({ html: false, linkify: true, breaks: true }).use(footnotes as never);
  parser.linkify.set({ fuzzyLink: false });
  pairedSigns(parser, '==', 'mark');
  pairedSigns(parser, '++', 'u');
  finishTokens(parser);
  return parser;
}

/** Makes plain text of words that may begin a line. */
export const escapeLine = (text: string): string =>
  escapeMarkdown(text)
    .replace(/^(\s*)([#>+=-])/, '$1\\$2')
    .replace(/^(\s*\d+)([.)](?:\s|$))/, '$1\\$2');

export const markdownLink = (label: string, address: string): string =>
  `[${escapeMarkdown(label).replace(/\s+/g, ' ')}](${address
    .replace(/[\s<>]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29')})`;

export function markdownTable([head, ...rows]: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').trim()).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
