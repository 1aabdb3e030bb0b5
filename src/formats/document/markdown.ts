import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { escapeMarkup } from '../markup.ts';

const markdown = new MarkdownIt({ html: true }).use(footnotes as never);
// A note that is called twice would be labelled "1:1".
markdown.renderer.rules.footnote_caption = () => '*';

/** The HTML is for Lectern's own reader, and is not safe to put in a page. */
export function markdownToHtml(source: string): string {
  const [front = '', fields = ''] = /^---\n((?:[\w-]+:.*\n|[ -] .*\n)+)(?:---|\.\.\.)\n/.exec(source) ?? [];
  const field = (name: string): string =>
    escapeMarkup(new RegExp(`^${name}:\\s*["']?(.*?)["']?$`, 'm').exec(fields)?.[1] ?? '');
  return `<html lang="${field('lang')}"><title>${field('title')}</title>${markdown.render(source.slice(front.length))}`;
}
