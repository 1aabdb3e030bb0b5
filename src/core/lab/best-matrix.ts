import type { HitKey } from '../els/hits.ts';
import type { Share } from '../els/planes.ts';
import { lastAtMost } from '../sorted.ts';
import { lineOf, type Line } from './cylinder.ts';

/** The bounds of the search, which the user is told. */
export const BEST_MATRIX = { sequences: 1000, width: 2000, cells: 6400, words: 10 } as const;

export interface Table {
  keys: HitKey[];
  width: number;
  rows: number;
  columns: number;
}

/** Cells from the anchor's lowest letter. All four edges are inside. */
interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

type Placed = Box & { key: HitKey };

const areaOf = ({ top, bottom, left, right }: Box): number => (bottom - top + 1) * (right - left + 1);

const union = (a: Box, b: Box): Box => ({
  top: Math.min(a.top, b.top),
  bottom: Math.max(a.bottom, b.bottom),
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
});

function boxOf({ size, length }: Line, width: number, row: number, column: number): Box {
  const rowStep = Math.round(size / width);
  const end = column + (length - 1) * (size - rowStep * width);
  return {
    top: row,
    bottom: row + (length - 1) * rowStep,
    left: Math.min(column, end),
    right: Math.max(column, end),
  };
}

/** A word's sequences in the order of their places. */
class Sequences {
  private readonly lines: (Line & { key: HitKey })[];
  private readonly lowests: number[];

  constructor(keys: readonly HitKey[], length: number) {
    this.lines = keys.map((key) => ({ ...lineOf(key, length), key })).sort((a, b) => a.lowest - b.lowest);
    this.lowests = this.lines.map(({ lowest }) => lowest);
  }

  /** Those that fit with the anchor in a table of at most `cells`. */
  near(origin: number, anchor: Box, width: number, cells: number): Placed[] {
    const reach = (Math.floor(cells / (anchor.right - anchor.left + 1)) + 1) * width;
    const placed: Placed[] = [];
    for (
      let index = lastAtMost(this.lowests, origin - reach) + 1;
      this.lowests[index] <= origin + reach;
      index++
    ) {
      const line = this.lines[index];
      const above = Math.floor((line.lowest - origin) / width);
      // On a cylinder it lies to one side in one row, and to the other side in the next.
      for (let row = above; row <= above + 1; row++) {
        const column = line.lowest - origin - row * width;
        if ((Math.abs(row) + 1) * (Math.abs(column) + 1) > cells) continue;
        const box = union(anchor, boxOf(line, width, row, column));
        if (areaOf(box) <= cells && box.right - box.left < width) placed.push({ ...box, key: line.key });
      }
    }
    return placed.sort((a, b) => areaOf(a) - areaOf(b));
  }
}

/** The smallest table of at most `cells` that holds a sequence of each word, among a share of the first word's. */
export function smallestTable(
  words: readonly { keys: HitKey[]; length: number }[],
  cells: number,
  share: Share,
): Table | undefined {
  const [lead, ...rest] = words;
  const others = rest.map(({ keys, length }) => new Sequences(keys, length));
  let best: Table | undefined;
  let room = cells;

  const extend = (box: Box, keys: HitKey[], choices: Placed[][], width: number): void => {
    if (keys.length === words.length) {
      best = { keys, width, rows: box.bottom - box.top + 1, columns: box.right - box.left + 1 };
      room = areaOf(box) - 1;
      return;
    }
    const options = choices[keys.length - 1];
    // A sequence that is already inside costs nothing, so no other need be tried.
    const inside = options.find((option) => areaOf(union(box, option)) === areaOf(box));
    for (const option of inside ? [inside] : options) {
      const grown = union(box, option);
      if (areaOf(grown) <= room && grown.right - grown.left < width)
        extend(grown, [...keys, option.key], choices, width);
    }
  };

  for (let index = share.index; index < lead.keys.length; index += share.of) {
    const line = lineOf(lead.keys[index], lead.length);
    for (let width = 2; width <= BEST_MATRIX.width; width++) {
      const anchor = boxOf(line, width, 0, 0);
      if (areaOf(anchor) > room || anchor.right - anchor.left >= width) continue;
      const choices: Placed[][] = [];
      if (
        others.every(
          (other) => choices[choices.push(other.near(line.lowest, anchor, width, room)) - 1].length,
        )
      ) {
        extend(anchor, [lead.keys[index]], choices, width);
      }
    }
  }
  return best;
}
