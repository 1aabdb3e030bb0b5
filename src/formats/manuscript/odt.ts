import { strToU8, zipSync } from 'fflate';
import type { Alignment } from '#core/writing/grid.ts';
import { escapeMarkup } from '../markup.ts';
import {
  byDirection,
  EMPHASES,
  isRightToLeft,
  PAPERS,
  runOf,
  type Block,
  type Inline,
  type Manuscript,
  type Picture,
  type Run,
  type Table,
} from './model.ts';
import { odfPart, odtStyles, TEXT_PROPERTIES, XML_START } from './odt-styles.ts';

const MEDIA_TYPE = 'application/vnd.oasis.opendocument.text';

const spaced = (text: string): string =>
  escapeMarkup(text)
    .replace(/(?<=^|\n) {2,}|(?<= ) +/g, ({ length }) => `<text:s text:c="${length}"/>`)
    .replaceAll('\t', '<text:tab/>')
    .replaceAll('\n', '<text:line-break/>');

class OdtWriter {
  readonly pictures = new Map<string, Picture>();
  private readonly styleNames = new Map<string, string>();
  private count = 0;

  constructor(private readonly textWidth: number) {}

  get styles(): string {
    return [...this.styleNames].map(([style, name]) => style.replace(' ', ` style:name="${name}" `)).join('');
  }

  paragraph(inlines: Inline[], parent: string, level = 0, alignment: Alignment = 'none'): string {
    const isRtl = isRightToLeft(inlines);
    const side = alignment === 'none' ? isRtl && 'right' : alignment;
    const properties = `${isRtl ? 'style:writing-mode="rl-tb"' : ''} fo:text-align="${side === 'right' ? 'end' : side}"`;
    const style = side ? this.style('paragraph', properties, ` style:parent-style-name="${parent}"`) : parent;
    const content = inlines.map((inline) => this.inline(inline)).join('');
    return level
      ? `<text:h text:style-name="${style}" text:outline-level="${level}">${content}</text:h>`
      : `<text:p text:style-name="${style}">${content}</text:p>`;
  }

  blocks(blocks: Block[], style: string): string {
    return blocks.map((block) => this.block(block, style)).join('');
  }

  private block(block: Block, style: string): string {
    switch (block.kind) {
      case 'paragraph':
        return this.paragraph(block.inlines, style);
      case 'heading':
        return this.paragraph(block.inlines, `Heading_20_${block.level}`, block.level);
      case 'quote':
        return this.blocks(block.blocks, 'Quotations');
      case 'list':
        return this.list(block.items, block.start, style);
      case 'code':
        return `<text:p text:style-name="Preformatted_20_Text">${spaced(block.text)}</text:p>`;
      case 'rule':
        return '<text:p text:style-name="Horizontal_20_Line"/>';
      case 'table':
        return this.table(block);
    }
  }

  private named(style: string): string {
    const name = this.styleNames.get(style) ?? `S${this.styleNames.size}`;
    this.styleNames.set(style, name);
    return name;
  }

  private style(family: string, properties: string, parent = ''): string {
    return this.named(
      `<style:style style:family="${family}"${parent}><style:${family}-properties ${properties}/></style:style>`,
    );
  }

  private run(run: Run): string {
    const looks = [...EMPHASES, 'code' as const]
      .filter((look) => run[look])
      .map((look) => TEXT_PROPERTIES[look]);
    const spans = byDirection(run.text).map(({ text, language }) => {
      const properties = [...looks, ...(language ? [`style:language-complex="${language}"`] : [])].join(' ');
      return properties
        ? `<text:span text:style-name="${this.style('text', properties)}">${spaced(text)}</text:span>`
        : spaced(text);
    });
    const content = spans.join('');
    return run.link
      ? `<text:a xlink:type="simple" xlink:href="${escapeMarkup(run.link)}">${content}</text:a>`
      : content;
  }

  private inline(inline: Inline): string {
    if (inline.kind === 'text') return this.run(inline);
    if (inline.kind === 'break') return '<text:line-break/>';
    if (inline.kind === 'note') {
      const number = ++this.count;
      return `<text:note text:id="note${number}" text:note-class="footnote"><text:note-citation>${number}</text:note-citation><text:note-body>${this.blocks(inline.blocks, 'Footnote')}</text:note-body></text:note>`;
    }
    const { picture, alt } = inline;
    if (!picture) return spaced(`[${alt}]`);
    const path = `Pictures/${this.pictures.size + 1}.${picture.type}`;
    this.pictures.set(path, picture);
    return `<draw:frame text:anchor-type="as-char" svg:width="${picture.width * 0.75}pt" svg:height="${picture.height * 0.75}pt"><draw:image xlink:href="${path}" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad"/><svg:title>${escapeMarkup(alt)}</svg:title></draw:frame>`;
  }

  private list(items: Block[][], start: number | undefined, style: string): string {
    const [kind, form] =
      start === undefined
        ? ['bullet', 'text:bullet-char="•"']
        : ['number', `style:num-format="1" style:num-suffix="." text:start-value="${Math.max(1, start)}"`];
    const levels = Array.from(
      { length: 10 },
      (_, depth) =>
        `<text:list-level-style-${kind} text:level="${depth + 1}" ${form}><style:list-level-properties text:space-before="${6 + depth * 20}pt" text:min-label-width="20pt"/></text:list-level-style-${kind}>`,
    );
    const name = this.named(`<text:list-style >${levels.join('')}</text:list-style>`);
    // The format allows no table in a list item.
    const flat = (block: Block): Block[] =>
      block.kind === 'table'
        ? block.rows.map((row) => ({
            kind: 'paragraph',
            inlines: row.flatMap((cell) => [...cell, runOf('\t')]),
          }))
        : [block];
    const content = items.map(
      (blocks) => `<text:list-item>${this.blocks(blocks.flatMap(flat), style)}</text:list-item>`,
    );
    return `<text:list text:style-name="${name}">${content.join('')}</text:list>`;
  }

  /** The header is an ordinary row: Pandoc 2 drops `table-header-rows`. */
  private table({ rows, alignments }: Table): string {
    const direction = isRightToLeft(rows[0].flat()) ? 'rl-tb' : 'lr-tb';
    const table = this.style(
      'table',
      `style:width="${this.textWidth}pt" table:align="margins" fo:margin-bottom="8pt" style:writing-mode="${direction}"`,
    );
    const cell = this.style('table-cell', 'fo:padding="3pt" fo:border="0.5pt solid #808080"');
    const lines = rows.map((cells, row) => {
      const style = row ? 'Table_20_Contents' : 'Table_20_Heading';
      const content = cells.map(
        (inlines, column) =>
          `<table:table-cell table:style-name="${cell}" office:value-type="string">${this.paragraph(inlines, style, 0, alignments[column])}</table:table-cell>`,
      );
      return `<table:table-row>${content.join('')}</table:table-row>`;
    });
    return `<table:table table:style-name="${table}">${'<table:table-column/>'.repeat(alignments.length)}${lines.join('')}</table:table>`;
  }
}

export function writeOdt(manuscript: Manuscript): Blob {
  const { title, blocks, page } = manuscript;
  const writer = new OdtWriter(Math.round(PAPERS[page.paper].width - 144));
  const body = (title && writer.paragraph([runOf(title)], 'Title')) + writer.blocks(blocks, 'Text_20_body');
  const parts = {
    'content.xml': odfPart(
      'document-content',
      `<office:automatic-styles>${writer.styles}</office:automatic-styles><office:body><office:text>${body}</office:text></office:body>`,
    ),
    'styles.xml': odtStyles(manuscript),
    'meta.xml': odfPart(
      'document-meta',
      `<office:meta><dc:title>${escapeMarkup(title)}</dc:title></office:meta>`,
    ),
  };
  const entries = [
    ['/', MEDIA_TYPE],
    ...Object.keys(parts).map((path) => [path, 'text/xml']),
    ...[...writer.pictures].map(([path, { type }]) => [path, type === 'jpg' ? 'image/jpeg' : 'image/png']),
  ].map(
    ([path, type]) => `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${type}"/>`,
  );
  const manifest = `${XML_START}<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">${entries.join('')}</manifest:manifest>`;
  const zip = zipSync({
    // It must come first, and not be compressed.
    mimetype: [strToU8(MEDIA_TYPE), { level: 0 }],
    'META-INF/manifest.xml': strToU8(manifest),
    ...Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
    ...Object.fromEntries([...writer.pictures].map(([path, { bytes }]) => [path, bytes])),
  });
  return new Blob([new Uint8Array(zip)], { type: MEDIA_TYPE });
}
