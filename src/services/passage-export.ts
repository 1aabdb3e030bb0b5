import type { JobControl } from '#core/job.ts';
import type { Reference, VerseRange } from '#core/references/osis.ts';
import type { Book } from '#core/text/book.ts';
import type { Mark, TextInfo } from '#core/text/types.ts';
import { shape, type Display } from '#core/words/display.ts';
import { HtmlWriter } from '#formats/passages/html.ts';
import { addUnit, type ExportOptions, type Paragraph, type PassageWriter } from '#formats/passages/model.ts';
import { MARKDOWN_SIGNS, PlainWriter, TEXT_SIGNS } from '#formats/passages/plain.ts';
import { RtfWriter } from '#formats/passages/rtf.ts';
import { linksOfUnits } from './cited.ts';
import { crossReferencesOf } from './cross-references.ts';
import { library } from './library.svelte.ts';
import { readCounterpart, unitsOfRange } from './passages.ts';
import { preference } from './preferences.svelte.ts';
import {
  booksOfRange,
  convertVerse,
  findBook,
  formatReference,
  parseOsis,
  placeLabel,
} from './references.ts';
import { slices } from './slices.ts';
import { resolveAnywhere } from './typed-references.ts';

export const EXPORT_FORMATS = ['txt', 'md', 'html', 'rtf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportOptions = preference<ExportOptions>('reader.export', {
  numbers: true,
  titles: true,
  separators: true,
  verseALine: false,
  footnotes: true,
  cited: false,
  crossReferences: false,
});

export interface Excerpt {
  text: TextInfo;
  range: VerseRange;
  /** Just these words of it. */
  words?: string;
}

export interface ExportRequest {
  title: string;
  excerpts: Excerpt[];
  /** A `fragment` is HTML without a page around it. */
  format: ExportFormat | 'fragment';
  options: ExportOptions;
  display: Display;
  /** The Bibles to quote cited passages from, the preferred first. */
  bibles: string[];
}

const MOST_QUOTED_VERSES = 40;
const TYPES = {
  txt: 'text/plain',
  md: 'text/markdown',
  html: 'text/html',
  fragment: 'text/html',
  rtf: 'application/rtf',
};

function writerFor({ format, display, title }: ExportRequest): PassageWriter {
  if (format === 'rtf') return new RtfWriter(display);
  if (format === 'txt' || format === 'md')
    return new PlainWriter(format === 'md' ? MARKDOWN_SIGNS : TEXT_SIGNS);
  return new HtmlWriter(display, format === 'html' ? title : undefined);
}

async function quote(reference: Reference, bibles: TextInfo[]): Promise<string> {
  const label = formatReference(reference);
  const bible = bibles.find((text) => text.kind === 'bible' && findBook(text, reference.first.book));
  let range: VerseRange;
  try {
    range = resolveAnywhere(reference);
  } catch {
    // An author's slip stays a bare reference, and does not stop the export.
    return label;
  }
  const verses = (bible ? await readCounterpart(bible, range, 'kjv') : []).map((unit) => unit.text);
  const words =
    verses.slice(0, MOST_QUOTED_VERSES).join(' ') + (verses.length > MOST_QUOTED_VERSES ? ' …' : '');
  return words ? `${label}: ${words}` : label;
}

/** Gives a unit's marks with the footnotes that the options ask for. */
async function annotator(
  text: TextInfo,
  { options, bibles }: ExportRequest,
): Promise<(book: Book, unit: number) => Promise<Mark[]>> {
  const linksOf = options.cited ? await linksOfUnits(text) : undefined;
  const sources = [text, ...bibles.map((id) => library.text(id)), ...library.texts];
  return async (book, unit) => {
    const marks = book.marks(unit).filter(({ kind }) => kind !== 'note' || options.footnotes);
    const addNote = (at: number, note: string): number =>
      marks.push({ kind: 'note', from: at, to: at, text: note });
    for (const link of linksOf?.(book, unit) ?? []) {
      const reference = parseOsis(link.text ?? '');
      if (reference) addNote(link.to, await quote(reference, sources));
    }
    const kjv =
      options.crossReferences &&
      text.kind === 'bible' &&
      convertVerse(book.address(unit), text.versification, 'kjv').at(0);
    const crossing = kjv ? await crossReferencesOf(kjv) : [];
    const notes = await Promise.all(
      crossing.map(async (range) => (options.cited ? quote(range, sources) : formatReference(range))),
    );
    if (notes.length) addNote(book.text(unit).length, notes.join(options.cited ? ' — ' : '; '));
    return text.kind === 'bible' ? marks : [{ kind: 'paragraph', from: 0, to: 0 }, ...marks];
  };
}

function labelOf(text: TextInfo, book: Book, unit: number): string | undefined {
  const { chapter, verse } = book.address(unit);
  const isNumbered = text.kind !== 'document' || text.isNumbered;
  return text.kind === 'bible' || (isNumbered && verse && book.seek(chapter, verse) === unit)
    ? book.label(unit)
    : undefined;
}

export async function exportPassages(request: ExportRequest, control: JobControl = {}): Promise<Blob> {
  const { excerpts, options, display } = request;
  const [writer, pause] = [writerFor(request), slices(control)];
  for (const [index, { text, range, words }] of excerpts.entries()) {
    let isSeparated = options.separators && index > 0;
    const addSection = (part: Reference, paragraphs: Paragraph[]): void => {
      const heading = options.titles ? `${placeLabel(text, part)} (${text.abbreviation})` : undefined;
      writer.add({ text, heading, isSeparated, paragraphs });
      isSeparated = false;
    };
    if (words) {
      addSection(range, [{ kind: 'prose', inlines: [{ kind: 'plain', text: shape(words, display) }] }]);
      continue;
    }
    const marksOf = await annotator(text, request);
    for (const { id } of booksOfRange(text, range)) {
      const book = await library.book(text, id);
      const units = unitsOfRange(book, range);
      let [paragraphs, start]: [Paragraph[], number] = [[], units[0]];
      for (const [step, unit] of units.entries()) {
        addUnit(paragraphs, book, unit, await marksOf(book, unit), {
          ...display,
          ...options,
          label: labelOf(text, book, unit),
        });
        await pause((index + step / units.length) / excerpts.length);
        const whole = { book: id, chapter: book.address(unit).chapter };
        const { from, to } = book.unitsOfChapter(whole.chapter);
        if (unit < to - 1 && step < units.length - 1) continue;
        addSection(
          start === from && unit === to - 1
            ? { first: whole, last: whole }
            : { first: book.address(start), last: book.address(unit) },
          paragraphs,
        );
        [paragraphs, start] = [[], unit + 1];
      }
    }
  }
  return new Blob([writer.finish()], { type: TYPES[request.format] });
}
