import { escapeMarkup } from '../markup.ts';
import { PAPERS, type Emphasis, type Manuscript } from './model.ts';

const NAMESPACES = Object.entries({
  office: 'office',
  style: 'style',
  text: 'text',
  table: 'table',
  draw: 'drawing',
  fo: 'xsl-fo-compatible',
  svg: 'svg-compatible',
})
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

export const XML_START = '<?xml version="1.0" encoding="UTF-8"?>\n';

export const odfPart = (root: string, content: string): string =>
  `${XML_START}<office:${root} ${NAMESPACES} xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:dc="http://purl.org/dc/elements/1.1/" office:version="1.2">${content}</office:${root}>`;

/** Hebrew takes its size, weight and slant from the `complex` properties. */
const sized = (points: number): string => `fo:font-size="${points}pt" style:font-size-complex="${points}pt"`;

export const TEXT_PROPERTIES: Record<Emphasis | 'code', string> = {
  bold: 'fo:font-weight="bold" style:font-weight-complex="bold"',
  italic: 'fo:font-style="italic" style:font-style-complex="italic"',
  strike: 'style:text-line-through-style="solid"',
  underline: 'style:text-underline-style="solid"',
  highlight: 'fo:background-color="#fff099"',
  code: `fo:font-family="'Courier New'"`,
};

const paragraphStyle = (name: string, paragraph: string, text = ''): string =>
  `<style:style style:name="${name.replaceAll(' ', '_20_')}" style:display-name="${name}" style:family="paragraph"><style:paragraph-properties ${paragraph}/><style:text-properties ${text}/></style:style>`;

export function odtStyles({ page, language }: Manuscript): string {
  const font = escapeMarkup(`'${page.font.replaceAll("'", '')}'`);
  const { width, height } = PAPERS[page.paper];
  const headings = [1, 2, 3, 4, 5, 6].map((level) =>
    paragraphStyle(
      `Heading ${level}`,
      'fo:margin-top="14pt" fo:margin-bottom="6pt" fo:keep-with-next="always"',
      `${TEXT_PROPERTIES.bold} ${sized(Math.round(page.size * Math.max(1, 1.65 - level * 0.17)))}`,
    ),
  );
  const styles = [
    `<style:default-style style:family="paragraph"><style:text-properties fo:font-family="${font}" style:font-family-complex="${font}" ${sized(page.size)} fo:language="${escapeMarkup(language.split('-')[0])}"/></style:default-style>`,
    paragraphStyle('Text body', 'fo:margin-bottom="8pt"'),
    paragraphStyle('Title', 'fo:margin-bottom="14pt"', sized(page.size * 2)),
    paragraphStyle('Quotations', 'fo:margin-left="0.4in" fo:margin-right="0.4in" fo:margin-bottom="8pt"'),
    paragraphStyle('Preformatted Text', 'fo:margin-bottom="8pt"', TEXT_PROPERTIES.code),
    paragraphStyle('Horizontal Line', 'fo:border-bottom="0.5pt solid #808080" fo:margin-bottom="8pt"'),
    paragraphStyle('Footnote', '', sized(page.size - 2)),
    paragraphStyle('Table Contents', ''),
    paragraphStyle('Table Heading', '', TEXT_PROPERTIES.bold),
    paragraphStyle(
      'Header',
      'fo:text-align="center" fo:margin-top="6pt" fo:margin-bottom="12pt"',
      sized(page.size - 2),
    ),
    ...headings,
  ];
  const margin = (part: string, content: string): string =>
    content && `<style:${part}><text:p text:style-name="Header">${content}</text:p></style:${part}>`;
  const number = page.pageNumbers ? '<text:page-number text:select-page="current">1</text:page-number>' : '';
  return odfPart(
    'document-styles',
    `<office:styles>${styles.join('')}</office:styles>` +
      `<office:automatic-styles><style:page-layout style:name="Page"><style:page-layout-properties fo:page-width="${width}pt" fo:page-height="${height}pt" fo:margin="72pt"/></style:page-layout></office:automatic-styles>` +
      `<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="Page">${margin('header', escapeMarkup(page.header))}${margin('footer', number)}</style:master-page></office:master-styles>`,
  );
}
