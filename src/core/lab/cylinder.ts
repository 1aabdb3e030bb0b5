import { lowestPosition, skipSize, type HitKey } from '../els/hits.ts';

/** A letter sequence without its direction, which distances do not need. */
export interface Line {
  lowest: number;
  size: number;
  length: number;
}

export const lineOf = (key: HitKey, length: number): Line => ({
  lowest: lowestPosition(key),
  size: skipSize(key),
  length,
});
export const highestOf = ({ lowest, size, length }: Line): number => lowest + (length - 1) * size;

/** The squared distance of two letters `apart` positions from each other, on a cylinder with rows of `width`. */
export function squaredDistance(apart: number, width: number): number {
  const rows = Math.floor(apart / width);
  const columns = apart - rows * width;
  return Math.min(
    rows * rows + columns * columns,
    (rows + 1) * (rows + 1) + (width - columns) * (width - columns),
  );
}

/** δ: small when both sequences are compact and lie close together. */
export function compactness(a: Line, b: Line, width: number): number {
  let nearest = Infinity;
  for (let inA = 0; inA < a.length; inA++) {
    for (let inB = 0; inB < b.length; inB++) {
      nearest = Math.min(
        nearest,
        squaredDistance(Math.abs(a.lowest + inA * a.size - b.lowest - inB * b.size), width),
      );
    }
  }
  return squaredDistance(a.size, width) + squaredDistance(b.size, width) + nearest;
}

export const ROW_WIDTHS = 10;

/** The width at which a sequence's letters stand about `rows` rows apart. It may be 0, and is then dropped. */
export const rowWidth = (size: number, rows: number): number => Math.floor(size / rows + 0.5);

/** Repeats stay. */
export function rowWidths({ size }: Line): number[] {
  return Array.from({ length: ROW_WIDTHS }, (_, index) => rowWidth(size, index + 1)).filter(Boolean);
}
