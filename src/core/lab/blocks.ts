import { lowestPosition, skipSize, type HitKey } from '../els/hits.ts';
import type { PlaneSearch } from '../els/planes.ts';
import type { ElsQuery } from '../els/query.ts';

export interface Blocks {
  /** Before and after the filter. */
  all: number;
  total: number;
  /** The first and the second sequence of each block that is kept. */
  keys: HitKey[];
}

export const blockLength = (first: HitKey, second: HitKey, wordLength: number): number =>
  lowestPosition(second) + (wordLength - 1) * skipSize(second) - lowestPosition(first);

/** Two sequences of one skip that follow each other and run opposite ways, where `divisor` divides their length. */
export function findBlocks(search: PlaneSearch, query: ElsQuery, divisor: number, limit: number): Blocks {
  search.setWord(query.word);
  const blocks: Blocks = { all: 0, total: 0, keys: [] };
  const step = search.skipsFor(Infinity, query.direction);
  for (let minSkip = query.minSkip; minSkip <= query.maxSkip; minSkip += step) {
    const keys = search.collect(
      { minSkip, maxSkip: Math.min(query.maxSkip, minSkip + step - 1) },
      query.direction,
    );
    for (let index = 1; index < keys.length; index++) {
      const [first, second] = [keys[index - 1], keys[index]];
      if (skipSize(first) !== skipSize(second) || first % 2 === second % 2) continue;
      blocks.all++;
      if (blockLength(first, second, query.word.length) % divisor === 0 && blocks.total++ < limit)
        blocks.keys.push(first, second);
    }
  }
  return blocks;
}
