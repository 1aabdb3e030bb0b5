import { Reading } from '#core/analysis/reading.ts';
import { rangeToOsis, type VerseRange } from '#core/references/osis.ts';
import type { Excerpt, RowSubject } from '#core/results/list.ts';
import type { ChartData, Preview } from '#core/results/report.ts';
import type { Span } from '#core/text/types.ts';
import type { MarkedWord } from '../addresses.ts';
import { placeOfSpan, rangeOfSpan, type Letters } from '../letters.ts';
import { library } from '../library.svelte.ts';
import { matrixPreview, wordAt, writtenLetters } from '../matrix.ts';
import { studyMessages as m } from './messages.ts';
import type { Scope } from './scope.ts';

const MOST_LETTERS_SHOWN = 48;
const MOST_MARKED = 200;
const MOST_VERSES_SHOWN = 12;

/** The first verses that a span touches, with its letters marked, or only those at `picked`. */
export async function passageOf(
  { text, stream }: Letters,
  span: Span,
  picked?: readonly number[],
): Promise<Excerpt> {
  const excerpt = { text: '', hits: [] as Span[], language: text.language, direction: text.direction };
  let position = span.from;
  for (let verses = 0; position < span.to && verses < MOST_VERSES_SHOWN; verses++) {
    const { book: id, unit, offset } = stream.place(position);
    const book = await library.book(text, id);
    const letters = writtenLetters(book, unit).slice(offset, offset + span.to - position);
    const marked = picked
      ? letters.filter((_, step) => picked.includes(position + step))
      : [{ from: letters[0].from, to: letters[letters.length - 1].to }];
    const shift = excerpt.text.length;
    excerpt.hits.push(...marked.map(({ from, to }) => ({ from: shift + from, to: shift + to })));
    excerpt.text += `${book.text(unit)} `;
    position += letters.length;
  }
  return position < span.to ? { ...excerpt, text: `${excerpt.text}…` } : excerpt;
}

/** Shows stretches of a scope's reading as cells, row subjects and previews. */
export class StretchView {
  readonly reading: Reading;

  constructor(private readonly scope: Scope) {
    this.reading = new Reading(scope.letterText, scope.course);
  }

  spelling({ from, to }: Span, withPoints = false): Excerpt {
    const { language, direction } = this.scope.letters.text;
    const end = Math.min(to, from + MOST_LETTERS_SHOWN);
    return {
      text: this.reading.spell({ from, to: end }, withPoints) + (end < to ? '…' : ''),
      language,
      direction,
    };
  }

  range(stretch: Span): VerseRange {
    return rangeOfSpan(this.scope.letters, this.positions(stretch));
  }

  place(stretch: Span): string {
    return placeOfSpan(this.scope.letters, this.positions(stretch));
  }

  subject(stretch: Span, value?: number): RowSubject {
    const { text, stream } = this.scope.letters;
    const subject = { text: text.id, ref: rangeToOsis(this.range(stretch)), value };
    if (stretch.to - stretch.from > MOST_LETTERS_SHOWN) return subject;
    if (!this.scope.course.columns) return { ...subject, word: this.reading.spell(stretch) };
    const { word, start, skip } = this.marked(stretch);
    return { ...subject, word, sequence: { start, skip, options: stream.data.options } };
  }

  /** `picked` are the indexes to mark, if not the whole stretch. */
  async preview(stretches: Span[], picked?: number[]): Promise<Preview> {
    const { letters, course } = this.scope;
    if (course.columns)
      return matrixPreview(
        letters,
        stretches.map((stretch) => this.marked(stretch)),
        course.columns.width,
      );
    const positions = picked?.map((index) => this.reading.position(index));
    const passages = stretches.map(async (stretch) => ({
      caption: this.place(stretch),
      excerpt: await passageOf(letters, this.positions(stretch), positions),
    }));
    return { passages: await Promise.all(passages) };
  }

  private positions({ from, to }: Span): Span {
    return { from: this.reading.position(from), to: this.reading.position(to - 1) + 1 };
  }

  /** A stretch of a column, with any spaces between its letters. */
  private marked(stretch: Span): MarkedWord {
    const { from, to } = this.positions(stretch);
    const skip = this.scope.course.columns?.width ?? 1;
    return wordAt(
      this.scope.letters,
      { start: from, skip },
      Math.min(MOST_MARKED, (to - 1 - from) / skip + 1),
    );
  }
}

const MOST_BARS = 40;

/** How many rows have each size, in bars of equal width. */
export function sizeChart(sizes: Map<number, number>, axis: string, label: string): ChartData {
  const sorted = [...sizes.keys()].sort((a, b) => a - b);
  const [least, most] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const width = Math.ceil((most - least + 1) / MOST_BARS);
  const values = new Array<number>(Math.floor((most - least) / width) + 1).fill(0);
  for (const [size, count] of sizes) values[Math.floor((size - least) / width)] += count;
  const labels = values.map(
    (_, bar) => `${least + bar * width}${width > 1 ? `–${least + (bar + 1) * width - 1}` : ''}`,
  );
  return { title: m.byLength, axis, labels, series: [{ label, values }] };
}

export function countSizes(count: number, sizeOf: (index: number) => number): Map<number, number> {
  const sizes = new Map<number, number>();
  for (let index = 0; index < count; index++) sizes.set(sizeOf(index), (sizes.get(sizeOf(index)) ?? 0) + 1);
  return sizes;
}
