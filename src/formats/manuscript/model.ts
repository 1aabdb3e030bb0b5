/** A note as its writers see it. */
import { directionOf } from '#core/text/language.ts';
import type { Alignment } from '#core/writing/grid.ts';
import { toBase64 } from '../base64.ts';

export const EMPHASES = ['bold', 'italic', 'strike', 'highlight', 'underline'] as const;
export type Emphasis = (typeof EMPHASES)[number];

export interface Run extends Partial<Record<Emphasis | 'code', boolean>> {
  kind: 'text';
  text: string;
  link?: string;
}

export interface Picture {
  bytes: Uint8Array;
  type: 'png' | 'jpg';
  /** In CSS pixels. */
  width: number;
  height: number;
}

export interface Figure {
  kind: 'image';
  source: string;
  alt: string;
  /** As the writer resized it. */
  width?: number;
  /** Missing if it is not on this device. */
  picture?: Picture;
}

export type Inline = Run | Figure | { kind: 'break' } | { kind: 'note'; blocks: Block[] };

export interface Table {
  kind: 'table';
  rows: Inline[][][];
  alignments: Alignment[];
}

export type Block =
  | { kind: 'paragraph'; inlines: Inline[] }
  | { kind: 'heading'; level: number; inlines: Inline[] }
  | { kind: 'quote'; blocks: Block[] }
  /** Numbered if it has a `start`. */
  | { kind: 'list'; start?: number; items: Block[][] }
  | { kind: 'code'; language: string; text: string }
  | { kind: 'rule' }
  | Table;

export interface PageSetup {
  font: string;
  /** In points. */
  size: number;
  paper: 'A4' | 'letter';
  header: string;
  pageNumbers: boolean;
}

export const USUAL_PAGE: PageSetup = {
  font: 'Times New Roman',
  size: 12,
  paper: 'A4',
  header: '',
  pageNumbers: true,
};
/** In points. The margins are an inch. */
export const PAPERS = { A4: { width: 595.3, height: 841.9 }, letter: { width: 612, height: 792 } };
export const TEXT_WIDTH_PX = 600;

export interface Manuscript {
  title: string;
  language: string;
  blocks: Block[];
  page: PageSetup;
}

export const runOf = (text: string): Run => ({ kind: 'text', text });

export const textOf = (inlines: readonly Inline[]): string =>
  inlines
    .map((inline) => (inline.kind === 'text' ? inline.text : inline.kind === 'break' ? ' ' : ''))
    .join('');

/** By the first letter, as the editor and `dir="auto"` decide. */
export const isRightToLeft = (inlines: readonly Inline[]): boolean =>
  directionOf(/\p{L}/u.exec(textOf(inlines))?.[0] ?? 'a') === 'rtl';

/** Every paragraph, heading and cell, without those of footnotes. */
export const linesOf = (blocks: readonly Block[]): Inline[][] =>
  blocks.flatMap((block) => {
    if ('inlines' in block) return [block.inlines];
    if (block.kind === 'table') return block.rows.flat();
    if (block.kind === 'list') return linesOf(block.items.flat());
    return block.kind === 'quote' ? linesOf(block.blocks) : [];
  });

export const figuresOf = (blocks: readonly Block[]): Figure[] =>
  linesOf(blocks)
    .flat()
    .flatMap((inline) =>
      inline.kind === 'image' ? [inline] : inline.kind === 'note' ? figuresOf(inline.blocks) : [],
    );

const RTL = String.raw`\u0590-\u07bf\ufb1d-\ufdff\ufe70-\ufefc`;
const RTL_STRETCH = new RegExp(`([${RTL}](?:[^\\p{L}]*[${RTL}])*)`, 'u');

/** Parts a run where its direction changes. Spaces and signs between right-to-left words go with them. */
export function byDirection(text: string, inRightToLeft = false): { text: string; language?: 'he' | 'ar' }[] {
  return text
    .split(RTL_STRETCH)
    .map((part, index) => {
      const isRtl = index % 2 === 1 || (inRightToLeft && !/[\p{L}\p{N}]/u.test(part));
      const language = /\p{sc=Arabic}/u.test(part) ? ('ar' as const) : ('he' as const);
      return { text: part, language: isRtl ? language : undefined };
    })
    .filter((part) => part.text);
}

export const pictureAddress = ({ bytes, type }: Picture): string =>
  `data:image/${type === 'jpg' ? 'jpeg' : type};base64,${toBase64(bytes)}`;

export const MANUSCRIPT_FORMATS = ['docx', 'odt', 'html', 'tex', 'pandoc'] as const;
export type ManuscriptFormat = (typeof MANUSCRIPT_FORMATS)[number];
