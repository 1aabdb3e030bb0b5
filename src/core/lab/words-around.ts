import type { WordList, GlossedWord } from '../analysis/word-list.ts';
import type { Hit } from '../els/hits.ts';
import { frameAround } from '../matrix/grid.ts';
import { squaredDistance } from './cylinder.ts';
import { slantOf, SLANTS, stridesOf, type Slant } from './directions.ts';

export interface FoundWord extends Hit, GlossedWord {
  length: number;
  slant: Slant;
  /** In cells, from the nearest of the letters in question. */
  distance: number;
}

export interface FoundWords {
  words: FoundWord[];
  /** How many random letters would give, in as many tries. */
  expected: number;
}

/** Tries places for dictionary words, and keeps count of what chance would give at them. */
export class WordFinder {
  private readonly found: FoundWords = { words: [], expected: 0 };
  private readonly chances: number[];

  constructor(
    private readonly codes: Uint16Array,
    counts: Uint32Array,
    private readonly dictionary: WordList,
    private readonly leastLetters: number,
  ) {
    this.chances = dictionary.chanceByLength(counts, codes.length);
  }

  /** The words in `count` letters read from `start` at a skip. */
  along(start: number, skip: number, count: number): FoundWords {
    for (let step = 0; step < count; step++)
      this.try(start + step * skip, skip, 'horizontal', 0, count - step, () => step);
    return this.found;
  }

  /** The words that lie wholly within `radius` cells of the box around some letters, in all eight directions. */
  around(positions: readonly number[], width: number, radius: number, mostStep: number): FoundWords {
    const box = frameAround({ letterCount: this.codes.length, width, cylinder: true }, positions);
    const [rows, columns] = [box.rows + 2 * radius, Math.min(width, box.columns + 2 * radius)];
    const corner = (box.top - radius) * width + box.left - ((columns - box.columns) >> 1);
    const roomIn = (at: number, size: number, stride: number): number =>
      stride ? Math.floor((stride > 0 ? size - 1 - at : at) / Math.abs(stride)) + 1 : Infinity;
    const distanceOf = (position: number): number =>
      Math.min(...positions.map((own) => squaredDistance(Math.abs(own - position), width)));

    for (const stride of stridesOf(width, SLANTS, mostStep)) {
      for (let cell = 0; cell < rows * columns; cell++) {
        const [row, column] = [Math.floor(cell / columns), cell % columns];
        const start = corner + row * width + column;
        const room = Math.min(roomIn(row, rows, stride.rows), roomIn(column, columns, stride.columns));
        this.try(start, stride.skip, slantOf(stride), 0, room, (length) =>
          Math.sqrt(
            Math.min(...Array.from({ length }, (_, letter) => distanceOf(start + letter * stride.skip))),
          ),
        );
      }
    }
    return this.nearestFirst();
  }

  /** The words that share a letter with the given ones. */
  through(positions: readonly number[], width: number, mostStep: number): FoundWords {
    for (const stride of stridesOf(width, SLANTS, mostStep)) {
      // For each start, the fewest letters with which a word reaches one of them.
      const reaches = new Map<number, number>();
      for (const position of positions) {
        for (let back = 0; back < this.chances.length; back++) {
          const start = position - back * stride.skip;
          reaches.set(start, Math.min(back + 1, reaches.get(start) ?? Infinity));
        }
      }
      for (const [start, least] of reaches)
        this.try(start, stride.skip, slantOf(stride), least, Infinity, () => 0);
    }
    return this.nearestFirst();
  }

  private try(
    start: number,
    skip: number,
    slant: Slant,
    least: number,
    most: number,
    distanceOf: (length: number) => number,
  ): void {
    const { codes, chances, found, dictionary } = this;
    if (start < 0 || start >= codes.length) return;
    const shortest = Math.max(least, this.leastLetters);
    const room = Math.min(
      most,
      Math.floor((skip > 0 ? codes.length - 1 - start : start) / Math.abs(skip)) + 1,
    );
    for (let length = shortest; length <= room && length < chances.length; length++)
      found.expected += chances[length];
    dictionary.wordsAt(codes, start, skip, room, (entry, length) => {
      const { word, gloss } = dictionary.entries[entry];
      if (length >= shortest)
        found.words.push({ word, gloss, start, skip, length, slant, distance: distanceOf(length) });
    });
  }

  private nearestFirst(): FoundWords {
    this.found.words.sort(
      (a, b) =>
        a.distance - b.distance ||
        b.length - a.length ||
        Math.abs(a.skip) - Math.abs(b.skip) ||
        a.start - b.start,
    );
    return this.found;
  }
}
