import type { Book } from '#core/text/book.ts';
import { cutIntoRuns } from '#core/text/runs.ts';
import type { Mark, TextInfo } from '#core/text/types.ts';
import { shape, type Shaping } from '#core/words/display.ts';

export type ExportOptions = Record<
  'numbers' | 'titles' | 'separators' | 'verseALine' | 'footnotes' | 'cited' | 'crossReferences',
  boolean
>;

/** Words in one style, a verse number, or the call of a footnote whose words these are. */
export interface Inline {
  kind: 'plain' | 'italic' | 'bold' | 'number' | 'note';
  text: string;
}

export interface Paragraph {
  kind: 'heading' | 'title' | 'prose' | 'line';
  inlines: Inline[];
}

/** A chapter's share of one passage. */
export interface Section {
  text: Pick<TextInfo, 'language' | 'direction'>;
  heading?: string;
  /** A line stands before it. */
  isSeparated: boolean;
  paragraphs: Paragraph[];
}

/** Writes a file a section at a time, numbering footnotes as they come. */
export interface PassageWriter {
  add(section: Section): void;
  finish(): string;
}

const breakOf = (marks: readonly Mark[]): Paragraph['kind'] | undefined =>
  marks.some(({ kind }) => kind === 'line')
    ? 'line'
    : marks.some(({ kind }) => kind === 'paragraph')
      ? 'prose'
      : undefined;

/** Adds a unit to the paragraphs of its section. `marks` are the unit's own, with any added footnotes. */
export function addUnit(
  paragraphs: Paragraph[],
  book: Book,
  unit: number,
  marks: readonly Mark[],
  how: Pick<ExportOptions, 'numbers' | 'titles' | 'verseALine'> & Shaping & { label?: string },
): void {
  const text = book.text(unit);
  const open = (kind: Paragraph['kind']): number => paragraphs.push({ kind, inlines: [] });
  const write = (kind: Inline['kind'], words = ''): void => {
    if (words) paragraphs[paragraphs.length - 1].inlines.push({ kind, text: shape(words, how) });
  };
  for (const { kind, text: words } of how.titles ? marks : []) {
    if (kind !== 'heading' && kind !== 'title') continue;
    open(kind);
    write('plain', words);
  }
  const opening = how.verseALine ? 'line' : breakOf(marks.filter(({ to }) => !to));
  if (opening ?? !['prose', 'line'].includes(paragraphs.at(-1)?.kind ?? '')) open(opening ?? 'prose');
  else write('plain', ' ');
  if (how.numbers) write('number', how.label);
  for (const { from, to, closed, points, covering } of cutIntoRuns(
    { from: 0, to: text.length },
    text.length,
    marks,
  )) {
    for (const mark of [...closed, ...points]) {
      if (mark.kind === 'note') write('note', mark.text);
      else if (mark.kind === 'qere' && mark.text)
        write('plain', ` [${mark.text}]${mark.from < mark.to ? '' : ' '}`);
    }
    const inner = from && from < to && !how.verseALine && breakOf(points);
    if (inner) open(inner);
    const style = covering.map(({ kind }) => kind).find((kind) => kind === 'italic' || kind === 'bold');
    write(style ?? 'plain', text.slice(from, to));
  }
}
