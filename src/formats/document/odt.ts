import type { Bytes } from '../gzip.ts';
import { escapeMarkup } from '../markup.ts';
import { walkXml, type Attributes, type Close } from '../xml.ts';
import { NoteList, partElements, partText } from './package.ts';

const HIDDEN =
  /^(text:(note-citation|tracked-changes|table-of-content)|office:(annotation|scripts)|svg:(title|desc))$/;
// prettier-ignore
const PLAIN_TAGS = new Map([
  ['text:list-item', 'li'], ['table:table', 'table'], ['table:table-row', 'tr'], ['table:table-cell', 'td'],
]);

/** The HTML tags that each named style comes to. */
async function readStyles(entries: Map<string, Bytes>): Promise<Map<string, string[]>> {
  const styles = new Map<string, string[]>();
  let tags: string[] = [];
  for (const part of ['styles.xml', 'content.xml']) {
    for (const { name, attributes } of await partElements(entries, part)) {
      if (/^style:(default-)?style$|^text:list-style$/.test(name))
        styles.set(attributes['style:name'] ?? '-', (tags = []));
      if (name === 'text:list-level-style-number' && attributes['text:level'] === '1') tags.push('ol');
      if (name !== 'style:text-properties') continue;
      if (attributes['fo:font-style'] === 'italic') tags.push('i');
      if (attributes['fo:font-weight'] === 'bold') tags.push('b');
      if (attributes['style:text-underline-style'] === 'solid') tags.push('u');
      if (attributes['style:text-position']?.startsWith('super')) tags.push('sup');
    }
  }
  return styles;
}

/** Pictures keep their paths within the file. */
export async function odtToHtml(entries: Map<string, Bytes>): Promise<string> {
  const styles = await readStyles(entries);
  const notes = new NoteList();
  let html = '';
  const wrap = (...tags: string[]): Close => {
    html += tags.map((tag) => `<${tag}>`).join('');
    return () =>
      (html += tags
        .map((tag) => `</${tag}>`)
        .reverse()
        .join(''));
  };
  const divert = (take: (inner: string) => string): Close => {
    const outer = html;
    html = '';
    return () => (html = outer + take(html));
  };

  function open(name: string, attributes: Attributes): Close | undefined {
    const style = attributes['text:style-name'] ?? '';
    const tags = styles.get(style) ?? [];
    if (HIDDEN.test(name)) return divert(() => '');
    if (name === 'text:note-body') return divert((note) => notes.add(note));
    if (name === 'text:h') return wrap(`h${Math.min(6, Number(attributes['text:outline-level']) || 1)}`);
    if (name === 'text:p')
      return style === 'Title' ? wrap('h1') : wrap(style === 'Quotations' ? 'blockquote' : 'p', ...tags);
    if (name === 'text:span') return wrap(...tags);
    if (name === 'text:list') return wrap(tags.includes('ol') ? 'ol' : 'ul');
    if (name === 'text:s' || name === 'text:tab') html += ' ';
    if (name === 'text:line-break') html += '<br>';
    if (name === 'draw:image') html += `<img src="${escapeMarkup(attributes['xlink:href'] ?? '')}">`;
    const tag = PLAIN_TAGS.get(name);
    return tag ? wrap(tag) : undefined;
  }

  walkXml(await partText(entries, 'content.xml'), { open, text: (text) => (html += escapeMarkup(text)) });
  return html + notes.html;
}
