/** The pages of docs/, as help shows them. */
import MarkdownIt from 'markdown-it';

const sources = import.meta.glob<string>('../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const parser = new MarkdownIt();

export const MANUAL_PAGES = Object.entries(sources)
  .map(([path, source]) => ({
    value: path.replace(/^.*\/|\.md$/g, ''),
    label: source.slice('# '.length, source.indexOf('\n')),
    language: 'en',
    source,
  }))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'));

/** What a link to a heading ends in. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** Pictures are left out, since the user has the screen at hand, and so are links out of the manual. */
export function renderPage(name: string): HTMLElement {
  const source = MANUAL_PAGES.find(({ value }) => value === name)?.source ?? '';
  const html = parser.render(source.replace(/^# .*/, '').replace(/^!\[.*/gm, ''));
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const link of body.querySelectorAll('a'))
    if (!/^([\w-]+\.md)?(#|$)/.test(link.getAttribute('href') ?? '')) link.replaceWith(...link.childNodes);
  // What scrolls sideways must take the keyboard's focus.
  for (const wide of body.querySelectorAll<HTMLElement>('pre, table')) wide.tabIndex = 0;
  return body;
}
