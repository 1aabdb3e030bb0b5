import { runningValues, type Counting } from '../gematria/running-values.ts';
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
  const column = (figure: (unit: number) => number): Float64Array => {
    const values = new Float64Array(units.length);
    for (let row = 0; row < units.length; row++) values[row] = figure(units[row]);
    return values;
  };
  const holding = (inner: Level): Float64Array => {
    if (!levelsBelow(level).includes(inner)) return new Float64Array(units.length);
    const innerStarts = reading.starts(inner);
    let next = 0;
    return column((unit) => {
      const first = next;
      while (innerStarts[next] < starts[unit + 1]) next++;
      return next - first;
    });
  };

  const columns = {
    from: column((unit) => starts[unit]),
    value: column((unit) => sums[starts[unit + 1]] - sums[starts[unit]]),
    letters: column((unit) => starts[unit + 1] - starts[unit]),
    word: holding('word'),
    verse: holding('verse'),
    chapter: holding('chapter'),
    frequency: column((unit) => counts[ids[unit]]),
  };
  const sized = level === 'word' ? columns.letters : columns.word;
  const tally = new Uint32Array(sized.reduce((most, size) => Math.max(most, size), 0) + 1);
  for (let row = 0; row < sized.length; row++) tally[sized[row]]++;
  const sizes = new Map<number, number>();
  tally.forEach((count, size) => count && sizes.set(size, count));
  if (units.length > limit) {
    const keys = columns[order];
    const rows = units.map((_, row) => row);
    if (order !== 'from' || descending)
      rows.sort((a, b) => (descending ? keys[b] - keys[a] : keys[a] - keys[b]) || a - b);
    for (const figure of FIGURES)
      columns[figure] = new Float64Array(rows.subarray(0, limit)).map((row) => columns[figure][row]);
  }
  return { total: units.length, columns, sizes, unvalued };
}
