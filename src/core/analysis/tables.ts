import { runningValues, type Counting } from '../gematria/running-values.ts';
import { lastAtMost } from '../sorted.ts';
import { LEVELS, type Level } from './letter-text.ts';
import type { Reading } from './reading.ts';
import { spellingsOf } from './spellings.ts';

export const FIGURES = ['from', 'value', 'letters', 'word', 'verse', 'chapter', 'frequency'] as const;
/** `word`, `verse` and `chapter` say how many of those a row holds. */
export type Figure = (typeof FIGURES)[number];

export interface UnitTable {
  total: number;
  columns: Record<Figure, Float64Array>;
  /** How many rows have each size, over all rows: letters for words, words for the others. */
  sizes: Map<number, number>;
  unvalued: string[];
}

/** The levels that a unit is made of. */
export const levelsBelow = (level: Level): Level[] => LEVELS.slice(0, LEVELS.indexOf(level));

/** A row for each verse, chapter or book, or for each distinct word. If there are too many, `order` picks. */
export function tabulate(
  reading: Reading,
  level: Level,
  counting: Counting,
  { limit, order = 'from', descending }: { limit: number; order?: Figure; descending?: boolean },
): UnitTable {
  const starts = reading.starts(level);
  const { sums, unvalued } = runningValues(reading, counting);
  const { ids, firsts, counts } = spellingsOf(reading, level);
  const units =
    level !== 'word'
      ? ids.map((_, unit) => unit)
      : reading.course.columns
        ? firsts.filter((word) => reading.codes[starts[word]] !== reading.barrier)
        : firsts;
  const holding = (inner: Level): ((unit: number) => number) => {
    if (!levelsBelow(level).includes(inner)) return () => 0;
    const innerStarts = reading.starts(inner);
    const before = (position: number): number => (position ? lastAtMost(innerStarts, position - 1) + 1 : 0);
    return (unit) => before(starts[unit + 1]) - before(starts[unit]);
  };
  const figures: Record<Figure, (unit: number) => number> = {
    from: (unit) => starts[unit],
    value: (unit) => sums[starts[unit + 1]] - sums[starts[unit]],
    letters: (unit) => starts[unit + 1] - starts[unit],
    word: holding('word'),
    verse: holding('verse'),
    chapter: holding('chapter'),
    frequency: (unit) => counts[ids[unit]],
  };
  const column = (figure: Figure, rows: ArrayLike<number> = units): Float64Array => {
    const [values, figureOf] = [new Float64Array(rows.length), figures[figure]];
    for (let row = 0; row < rows.length; row++) values[row] = figureOf(rows[row]);
    return values;
  };

  const sized = column(level === 'word' ? 'letters' : 'word');
  const tally = new Uint32Array(sized.reduce((most, size) => Math.max(most, size), 0) + 1);
  for (let row = 0; row < sized.length; row++) tally[sized[row]]++;
  const sizes = new Map<number, number>();
  tally.forEach((count, size) => count && sizes.set(size, count));
  let kept = units.subarray(0, limit);
  if (units.length > limit && (order !== 'from' || descending)) {
    const keys = column(order);
    kept = units
      .map((_, row) => row)
      .sort((a, b) => (descending ? keys[b] - keys[a] : keys[a] - keys[b]) || a - b)
      .subarray(0, limit)
      .map((row) => units[row]);
  }
  const columns = Object.fromEntries(
    FIGURES.map((figure) => [figure, column(figure, kept)]),
  ) as UnitTable['columns'];
  return { total: units.length, columns, sizes, unvalued };
}
