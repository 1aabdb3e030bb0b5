import * as docx from 'docx';
import {
  byDirection,
  isRightToLeft,
  PAPERS,
  runOf,
  textOf,
  type Block,
  type Inline,
  type Manuscript,
  type Run,
  type Table,
} from './model.ts';

type Part = docx.Paragraph | docx.Table;

interface Setting extends Pick<docx.IParagraphOptions, 'style' | 'numbering' | 'heading' | 'alignment'> {
  depth: number;
  /** Word's footnotes, as this library writes them, hold only paragraphs of text. */
  inNote?: boolean;
}

const TWIPS = 20;
const INDENT = 24 * TWIPS;
const LEVELS = 9;
const HEADINGS = ['Heading1', 'Heading2', 'Heading3', 'Heading4', 'Heading5', 'Heading6'] as const;

class DocxWriter {
  readonly footnotes: Record<number, { children: docx.Paragraph[] }> = {};
  readonly lists: { reference: string; levels: docx.ILevelsOptions[] }[] = [];
  private noteCount = 0;

  constructor(private readonly textWidth: number) {}

  paragraph(inlines: Inline[], { depth, inNote, ...options }: Setting): docx.Paragraph {
    const isRtl = isRightToLeft(inlines);
    return new docx.Paragraph({
      ...options,
      bidirectional: isRtl || undefined,
      indent: depth && !options.numbering ? { left: depth * INDENT } : undefined,
      children: inlines.flatMap((inline) => this.inline(inline, isRtl, inNote)),
    });
  }

  blocks(blocks: Block[], setting: Setting): Part[] {
    return blocks.flatMap((block): Part | Part[] => {
      switch (block.kind) {
        case 'paragraph':
          return this.paragraph(block.inlines, setting);
        case 'heading':
          return this.paragraph(block.inlines, {
            ...setting,
            style: undefined,
            heading: HEADINGS[block.level - 1],
          });
        case 'quote':
          return this.blocks(block.blocks, { ...setting, style: 'Quote' });
        case 'list':
          return this.list(block.items, block.start, setting);
        case 'code':
          return new docx.Paragraph({
            style: 'SourceCode',
            children: block.text
              .split('\n')
              .map((text, index) => new docx.TextRun({ text, break: index ? 1 : 0 })),
          });
        case 'rule':
          return new docx.Paragraph({ thematicBreak: true });
        case 'table':
          return setting.inNote
            ? block.rows.map((row) =>
                this.paragraph(
                  row.flatMap((cell) => [...cell, runOf('  ')]),
                  setting,
                ),
              )
            : [this.table(block), new docx.Paragraph({})];
      }
    });
  }

  private runs(run: Run, inRightToLeft: boolean): docx.TextRun[] {
    return byDirection(run.text, inRightToLeft).map(
      ({ text, language }) =>
        new docx.TextRun({
          text,
          bold: run.bold,
          italics: run.italic,
          strike: run.strike,
          underline: run.underline ? {} : undefined,
          shading: run.highlight ? { type: 'clear', fill: 'FFF099' } : undefined,
          style: run.code ? 'VerbatimChar' : run.link && 'Hyperlink',
          rightToLeft: language && true,
          language: language && { bidirectional: language },
        }),
    );
  }

  private inline(inline: Inline, isRtl: boolean, inNote?: boolean): docx.ParagraphChild[] {
    if (inline.kind === 'break') return [new docx.TextRun({ break: 1 })];
    if (inline.kind === 'text') {
      const children = this.runs(inline, isRtl);
      return inline.link ? [new docx.ExternalHyperlink({ link: inline.link, children })] : children;
    }
    if (inline.kind === 'note') {
      const id = ++this.noteCount;
      const first = inline.blocks.at(0);
      const blocks: Block[] =
        first?.kind === 'paragraph'
          ? inline.blocks.with(0, { ...first, inlines: [runOf(' '), ...first.inlines] })
          : [{ kind: 'paragraph', inlines: [] }, ...inline.blocks];
      const parts = this.blocks(blocks, { depth: 0, style: 'FootnoteText', inNote: true });
      this.footnotes[id] = { children: parts.filter((part) => part instanceof docx.Paragraph) };
      return [new docx.FootnoteReferenceRun(id)];
    }
    if (!inline.picture || inNote) return this.runs(runOf(`[${inline.alt}]`), isRtl);
    const { bytes, type, width, height } = inline.picture;
    const altText = { name: inline.alt, description: inline.alt };
    return [new docx.ImageRun({ type, data: bytes, transformation: { width, height }, altText })];
  }

  private list(items: Block[][], start: number | undefined, setting: Setting): Part[] {
    const reference = `list${this.lists.length}`;
    const levels = Array.from({ length: LEVELS }, (_, level): docx.ILevelsOptions => ({
      level,
      start,
      format: start === undefined ? 'bullet' : 'decimal',
      text: start === undefined ? '•' : `%${level + 1}.`,
      style: { paragraph: { indent: { left: (level + 1) * INDENT, hanging: INDENT * 0.75 } } },
    }));
    this.lists.push({ reference, levels });
    const inner = { ...setting, depth: setting.depth + 1 };
    const numbering = { reference, level: Math.min(setting.depth, LEVELS - 1) };
    return items.flatMap((blocks) => {
      const first = blocks.at(0);
      const inlines = first?.kind === 'paragraph' ? first.inlines : undefined;
      return [
        this.paragraph(inlines ?? [], { ...inner, numbering }),
        ...this.blocks(blocks.slice(inlines ? 1 : 0), inner),
      ];
    });
  }

  private table({ rows, alignments }: Table): docx.Table {
    const cellOf = (inlines: Inline[], column: number, isHeader: boolean): docx.TableCell => {
      const alignment = alignments[column] === 'none' ? undefined : alignments[column];
      const style = isHeader ? 'TableHeading' : 'TableText';
      return new docx.TableCell({ children: [this.paragraph(inlines, { depth: 0, style, alignment })] });
    };
    return new docx.Table({
      width: { size: this.textWidth, type: 'dxa' },
      columnWidths: alignments.map(() => Math.floor(this.textWidth / alignments.length)),
      margins: { left: 5 * TWIPS, right: 5 * TWIPS },
      visuallyRightToLeft: isRightToLeft([runOf(textOf(rows[0].flat()))]) || undefined,
      rows: rows.map(
        (cells, row) =>
          new docx.TableRow({
            tableHeader: row === 0 || undefined,
            children: cells.map((cell, column) => cellOf(cell, column, row === 0)),
          }),
      ),
    });
  }
}

function stylesOf({ page: { font, size }, language }: Manuscript): docx.IStylesOptions {
  const heading = (level: number): docx.IBaseParagraphStyleOptions => ({
    run: { bold: true, size: Math.round(size * 2 * Math.max(1, 1.65 - level * 0.17)) },
    paragraph: { keepNext: true, outlineLevel: level - 1, spacing: { before: 14 * TWIPS, after: 6 * TWIPS } },
  });
  const tight = { spacing: { before: 2 * TWIPS, after: 2 * TWIPS } };
  return {
    default: {
      document: {
        run: { font, size: size * 2, language: { value: language } },
        paragraph: { spacing: { after: 8 * TWIPS } },
      },
      ...Object.fromEntries(HEADINGS.map((_, index) => [`heading${index + 1}`, heading(index + 1)])),
    },
    paragraphStyles: [
      // The library bases its styles on Normal but does not write it, and Pandoc then sees no headings.
      { id: 'Normal', name: 'Normal', quickFormat: true },
      { id: 'Quote', name: 'Quote', paragraph: { indent: { left: INDENT, right: INDENT } } },
      { id: 'SourceCode', name: 'Source Code', run: { font: 'Courier New' } },
      { id: 'TableText', name: 'Table Text', paragraph: tight },
      { id: 'TableHeading', name: 'Table Heading', paragraph: tight, run: { bold: true } },
    ],
    characterStyles: [
      { id: 'DefaultParagraphFont', name: 'Default Paragraph Font' },
      { id: 'VerbatimChar', name: 'Verbatim Char', run: { font: 'Courier New' } },
    ],
  };
}

export function writeDocx(manuscript: Manuscript): Promise<Blob> {
  const { title, blocks, page } = manuscript;
  const [width, height] = [PAPERS[page.paper].width, PAPERS[page.paper].height].map((points) =>
    Math.round(points * TWIPS),
  );
  const writer = new DocxWriter(width - 144 * TWIPS);
  const children = [
    ...(title ? [writer.paragraph([runOf(title)], { depth: 0, heading: 'Title' })] : []),
    ...writer.blocks(blocks, { depth: 0 }),
  ];
  const header = writer.paragraph([runOf(page.header)], { depth: 0, alignment: 'center' });
  const number = new docx.Paragraph({
    alignment: 'center',
    children: [new docx.TextRun({ children: [docx.PageNumber.CURRENT] })],
  });
  return docx.Packer.toBlob(
    new docx.Document({
      title,
      creator: 'Lectern',
      lastModifiedBy: 'Lectern',
      styles: stylesOf(manuscript),
      numbering: { config: writer.lists },
      footnotes: writer.footnotes,
      sections: [
        {
          properties: { page: { size: { width, height } } },
          headers: page.header ? { default: new docx.Header({ children: [header] }) } : undefined,
          footers: page.pageNumbers ? { default: new docx.Footer({ children: [number] }) } : undefined,
          children,
        },
      ],
    }),
  );
}
