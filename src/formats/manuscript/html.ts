import { escapeMarkup } from '../markup.ts';
import {
  byDirection,
  pictureAddress,
  EMPHASES,
  type Block,
  type Emphasis,
  type Inline,
  type Manuscript,
  type PageSetup,
  type Run,
} from './model.ts';

const TAGS: Record<Emphasis | 'code', string> = {
  bold: 'strong',
  italic: 'em',
  strike: 's',
  highlight: 'mark',
  underline: 'u',
  code: 'code',
};

function runHtml(run: Run): string {
  const parts = byDirection(run.text).map(({ text, language }) =>
    language ? `<span lang="${language}">${escapeMarkup(text)}</span>` : escapeMarkup(text),
  );
  const html = ['code' as const, ...EMPHASES]
    .filter((look) => run[look])
    .reduce((inner, look) => `<${TAGS[look]}>${inner}</${TAGS[look]}>`, parts.join(''));
  return run.link ? `<a href="${escapeMarkup(run.link)}">${html}</a>` : html;
}

/** The content of the page, with the footnotes at its end. */
export function manuscriptHtml({ title, blocks, language }: Manuscript): string {
  const notes: string[] = [];
  const inlineHtml = (inline: Inline): string => {
    if (inline.kind === 'text') return runHtml(inline);
    if (inline.kind === 'break') return '<br>';
    if (inline.kind === 'image') {
      const [{ picture }, alt] = [inline, escapeMarkup(inline.alt)];
      return picture
        ? `<img src="${pictureAddress(picture)}" alt="${alt}" width="${picture.width}">`
        : `[${alt}]`;
    }
    const number = notes.length + 1;
    notes.push(
      `<li id="fn${number}" dir="auto">${blocksHtml(inline.blocks)}<a class="back" href="#ref${number}">↩</a></li>`,
    );
    return `<sup><a id="ref${number}" href="#fn${number}" role="doc-noteref">${number}</a></sup>`;
  };
  const line = (tag: string, inlines: Inline[], attributes = ''): string =>
    `<${tag} dir="auto"${attributes}>${inlines.map(inlineHtml).join('')}</${tag}>`;
  const blockHtml = (block: Block): string => {
    switch (block.kind) {
      case 'paragraph':
        return line('p', block.inlines);
      case 'heading':
        return line(`h${block.level}`, block.inlines);
      case 'quote':
        return `<blockquote>${blocksHtml(block.blocks)}</blockquote>`;
      case 'list': {
        const items = block.items.map((item) => `<li>${blocksHtml(item)}</li>`).join('\n');
        return block.start === undefined ? `<ul>${items}</ul>` : `<ol start="${block.start}">${items}</ol>`;
      }
      case 'code':
        return `<pre><code>${escapeMarkup(block.text)}</code></pre>`;
      case 'rule':
        return '<hr>';
      case 'table': {
        const styles = block.alignments.map((side) =>
          side === 'none' ? '' : ` style="text-align: ${side}"`,
        );
        const [head, ...body] = block.rows.map(
          (cells, row) =>
            `<tr>${cells.map((cell, column) => line(row ? 'td' : 'th', cell, styles[column])).join('')}</tr>`,
        );
        return `<table><thead>${head}</thead><tbody>${body.join('\n')}</tbody></table>`;
      }
    }
  };
  const blocksHtml = (all: Block[]): string => all.map(blockHtml).join('\n');
  const heading = title && `<h1 class="title" dir="auto">${escapeMarkup(title)}</h1>\n`;
  const body = blocksHtml(blocks);
  const ending = notes.length
    ? `\n<section role="doc-endnotes"><hr><ol>${notes.join('\n')}</ol></section>`
    : '';
  return `<article class="manuscript" lang="${escapeMarkup(language)}">\n${heading}${body}${ending}\n</article>`;
}

const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{M}\p{N} ]/gu, (sign) => `\\${(sign.codePointAt(0) ?? 32).toString(16)} `)}"`;

export function manuscriptCss({ font, size, paper, header, pageNumbers }: PageSetup): string {
  const family = `${cssString(font)}, "Noto Serif Hebrew", serif`;
  const margin = (box: string, content: string): string =>
    `@${box} { content: ${content}; font: ${size - 2}pt ${family}; }`;
  return `@page { size: ${paper}; margin: 1in; ${margin('top-center', cssString(header))} ${margin('bottom-center', pageNumbers ? 'counter(page)' : '""')} }
.manuscript { max-width: 42em; margin: auto; font: ${size}pt/1.45 ${family}; }
.manuscript :is(h1, h2, h3, h4, h5, h6) { margin: 1.1em 0 0.4em; font-family: inherit; font-weight: bold; break-after: avoid; }
.manuscript h1 { font-size: 1.5em; }
.manuscript h2 { font-size: 1.3em; }
.manuscript h3 { font-size: 1.15em; }
.manuscript .title { margin-top: 0; font-size: 2em; font-weight: normal; }
.manuscript p { margin: 0 0 0.7em; }
.manuscript li > p { margin-bottom: 0.2em; }
.manuscript :is(ul, ol, blockquote) { margin: 0 0 0.7em; padding-inline-start: 2em; }
.manuscript img { max-width: 100%; }
.manuscript pre { white-space: pre-wrap; }
.manuscript table { margin-bottom: 1em; border-collapse: collapse; }
.manuscript :is(td, th) { padding: 0.2em 0.6em; border: 0.5pt solid #888; text-align: start; }
.manuscript section { font-size: 0.85em; }
.manuscript section p:last-of-type { display: inline; margin-inline-end: 0.4em; }
@media print { .manuscript { max-width: none; } .manuscript .back { display: none; } .manuscript a { color: inherit; text-decoration: none; } }`;
}

export const writeHtml = (manuscript: Manuscript): string => `<!doctype html>
<html lang="${escapeMarkup(manuscript.language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(manuscript.title)}</title>
<style>
${manuscriptCss(manuscript.page)}
</style>
</head>
<body>
${manuscriptHtml(manuscript)}
</body>
</html>
`;
