import { positionsOfHit, type Hit } from '../els/hits.ts';
import { positionAt, type Frame, type Grid } from './grid.ts';

/** The sequence of a word, at any skip, that lies wholly in a frame and closest around its middle. */
export function findInFrame(
  codes: Uint16Array,
  grid: Grid,
  frame: Frame,
  word: readonly number[],
): Hit | undefined {
  const distances = new Map<number, number>();
  for (let row = 0; row < frame.rows; row++) {
    for (let column = 0; column < frame.columns; column++) {
      const position = positionAt(grid, frame.top + row, frame.left + column);
      const distance = (row - (frame.rows - 1) / 2) ** 2 + (column - (frame.columns - 1) / 2) ** 2;
      if (position >= 0) distances.set(position, Math.min(distance, distances.get(position) ?? Infinity));
    }
  }
  const placesOf = (code: number): number[] => [...distances.keys()].filter((at) => codes[at] === code);
  const seconds = placesOf(word[1]);

  let best: Hit | undefined;
  let leastSpread = Infinity;
  for (const start of placesOf(word[0])) {
    for (const second of seconds) {
      const skip = second - start;
      if (!skip || !word.every((code, letter) => codes[start + letter * skip] === code)) continue;
      const positions = positionsOfHit({ start, skip }, word.length);
      const spread = positions.reduce((sum, position) => sum + (distances.get(position) ?? Infinity), 0);
      if (spread < leastSpread) [best, leastSpread] = [{ start, skip }, spread];
    }
  }
  return best;
}
