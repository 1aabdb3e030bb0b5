/** The HTML that the docx and odt readers give, as Markdown. */
import { DomUtils, parseDocument } from 'htmlparser2';
import { escapeMarkdown } from '#core/writing/markdown-text.ts';
import { escapeLine, markdownLink, markdownTable } from './markdown.ts';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Element = Extract<Node, { attribs: unknown }>;

const SIGNS: Partial<Record<string, string>> = {
  b: '**',
  strong: '**',
  i: '*',
  em: '*',
  u: '++',
  s: '~~',
  mark: '==',
};
const NOTE_ID = /^#?((?:foot|end)note)-(\d+)$/;

const isElement = (node: Node): node is Element => 'attribs' in node;
const block = (text: string): string => `\n\n${text.trim()}\n\n`;
const tidy = (text: string): string => text.replace(/\n{3,}/g, '\n\n').trim();
const hanging = (opening: string, text: string, indent = opening.length): string =>
  opening + tidy(text).replace(/\n(?=.)/g, `\n${' '.repeat(indent)}`);

function noteLabel(id = ''): string | undefined {
  const match = NOTE_ID.exec(id);
  return match ? `[^${match[1] === 'endnote' ? 'e' : ''}${match[2]}]` : undefined;
}

/** `picture` stores a picture, and gives its address. */
export function htmlToMarkdown(html: string, picture: (source: string) => string | undefined): string {
  const within = ({ children }: { children: Node[] }): string => children.map(write).join('');

  function list(element: Element): string {
    const items = element.children.filter(isElement).map((item, index) => {
      const label = noteLabel(item.attribs.id);
      if (label) return `${hanging(`${label}: `, within(item), 4)}\n`;
      return hanging(element.name === 'ol' ? `${index + 1}. ` : '- ', within(item));
    });
    return block(items.join('\n'));
  }

  function table(element: Element): string {
    const rows = DomUtils.getElementsByTagName('tr', element).map(({ children }) =>
      children.filter(isElement).map(within),
    );
    const width = Math.max(0, ...rows.map(({ length }) => length));
    return width
      ? block(
          markdownTable(rows.map((cells) => Array.from({ length: width }, (_, at) => cells.at(at) ?? ''))),
        )
      : '';
  }

  function write(node: Node): string {
    if (!isElement(node))
      return (node.prev ? escapeMarkdown : escapeLine)(DomUtils.textContent(node).replace(/[ \t\n]+/g, ' '));
    const { name } = node;
    const { href = '', src = '', alt = '' } = node.attribs as Partial<Record<string, string>>;
    if (name === 'br') return '\n';
    if (name === 'ul' || name === 'ol') return list(node);
    if (name === 'table') return table(node);
    if (name === 'img') {
      const address = picture(src);
      return address ? `!${markdownLink(alt, address)}` : escapeMarkdown(alt);
    }
    if (name === 'a' && /^#(foot|end)note-/.test(href)) return noteLabel(href) ?? '';
    if (name === 'a' && /^(https?|mailto):/.test(href)) return markdownLink(DomUtils.textContent(node), href);
    const [inner, signs] = [within(node), SIGNS[name]];
    if (signs) return inner.replace(/\S(?:[^]*\S)?/, (words) => signs + words + signs);
    if (/^h[1-6]$/.test(name)) return block(`${'#'.repeat(Number(name[1]))} ${inner.replace(/\s+/g, ' ')}`);
    if (name === 'blockquote') return block(tidy(inner).replace(/^/gm, '> '));
    return name === 'p' ? block(inner) : inner;
  }

  return tidy(within(parseDocument(html)));
}
