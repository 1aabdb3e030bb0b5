import type { Verse } from '../references/osis.ts';
import { lastAtMost } from '../sorted.ts';
import type { Span } from '../text/types.ts';
import type { Corpus } from './terms.ts';

/** A verse, or a hit among its neighbours. */
export interface Line {
  address: Verse;
  /** The unit, counted within its book. */
  unit: number;
  text: string;
  /** Offsets in `text`. */
  hits: Span[];
  /** Where the unit starts in `text`; below 0 if the line starts later than it. */
  unitStart: number;
  unitLength: number;
}

/** Lines as one string and two arrays, which cross from a worker without holding up the page. */
export interface PackedLines {
  books: string[];
  text: string;
  starts: Uint32Array;
  numbers: Int32Array;
}

export class LineWriter {
  private readonly texts: string[] = [];
  private readonly starts = [0];
  private readonly numbers: number[] = [];
  private end = 0;

  constructor(private readonly corpus: Corpus) {}

  /** Hits count from the unit's start. With a width, the line is the first hit and that many words on each side. */
  add(unit: number, hits: readonly Span[], width?: number): void {
    const { index, books = [] } = this.corpus;
    const { bookUnits, chapters, verses } = index.data;
    const at = index.bookOfUnit(unit);
    const { text, unitStarts, tokenStarts } = books[at];
    const [start, end] = [unitStarts[unit - bookUnits[at]], unitStarts[unit - bookUnits[at] + 1] - 1];
    let from = start;
    let to = hits.reduce((most, hit) => Math.max(most, start + hit.to), end);
    if (width !== undefined && hits.length) {
      from = tokenStarts[lastAtMost(tokenStarts, start + hits[0].from) - width] ?? 0;
      to = tokenStarts[lastAtMost(tokenStarts, start + hits[0].to - 1) + width + 1] ?? text.length;
    }
    this.texts.push(text.slice(from, to));
    this.numbers.push(
      this.end,
      (this.end += to - from),
      at,
      chapters[unit],
      verses[unit],
      unit - bookUnits[at],
      start - from,
      end - start,
    );
    for (const hit of hits) this.numbers.push(start + hit.from - from, start + hit.to - from);
    this.starts.push(this.numbers.length);
  }

  finish(): PackedLines {
    return {
      books: this.corpus.index.data.books,
      text: this.texts.join('').replaceAll('\n', ' '),
      starts: new Uint32Array(this.starts),
      numbers: new Int32Array(this.numbers),
    };
  }
}

export const countLines = ({ starts }: PackedLines): number => starts.length - 1;

export function readLine({ books, text, starts, numbers }: PackedLines, line: number): Line {
  const [from, to, book, chapter, verse, unit, unitStart, unitLength, ...edges] = numbers.subarray(
    starts[line],
    starts[line + 1],
  );
  const hits = Array.from({ length: edges.length / 2 }, (_, hit) => ({
    from: edges[2 * hit],
    to: edges[2 * hit + 1],
  }));
  return {
    address: { book: books[book], chapter, verse },
    unit,
    text: text.slice(from, to),
    hits,
    unitStart,
    unitLength,
  };
}
