import type { HitKey } from '../els/hits.ts';
import type { PlaneSearch } from '../els/planes.ts';
import type { ElsQuery } from '../els/query.ts';
import { compactness, highestOf, lineOf, rowWidths, squaredDistance, type Line } from './cylinder.ts';

export const SEQUENCES_PER_WORD = 25;

/** The `count` sequences of a word with the smallest skips, found without counting the rest. */
export function smallestSkips(
  search: PlaneSearch,
  { word, direction, minSkip, maxSkip }: ElsQuery,
  count: number,
): HitKey[] {
  search.setWord(word);
  const keys: HitKey[] = [];
  for (let from = minSkip; from <= maxSkip && keys.length < count;) {
    const to = Math.min(maxSkip, from + search.skipsFor(count - keys.length + 10, direction));
    keys.push(...search.collect({ minSkip: from, maxSkip: to }, direction).subarray(0, count - keys.length));
    from = to + 1;
  }
  return keys;
}

export interface Meeting {
  /** One sequence of each word. */
  keys: HitKey[];
  width: number;
  /** δ at that width; for three words, its sum over the pairs. */
  distance: number;
}

type Candidate = Line & { key: HitKey; widths: number[] };

/** At most δ, and far cheaper. */
function leastCompactness(a: Line, b: Line, width: number): number {
  const rows = Math.floor(Math.max(0, a.lowest - highestOf(b), b.lowest - highestOf(a)) / width);
  return squaredDistance(a.size, width) + squaredDistance(b.size, width) + rows * rows;
}

function overPairs(lines: Line[], width: number, measure: typeof compactness): number {
  const [a, b] = lines;
  const c = lines.at(2);
  return measure(a, b, width) + (c ? measure(a, c, width) + measure(b, c, width) : 0);
}

/** The `limit` closest meetings of two or three words, each at the row width that suits it best. */
export function closestMeetings(
  words: readonly { keys: HitKey[]; length: number }[],
  limit: number,
): Meeting[] {
  const candidates = words.map(({ keys, length }) =>
    keys.map((key): Candidate => {
      const line = lineOf(key, length);
      return { ...line, key, widths: [...new Set(rowWidths(line))] };
    }),
  );
  const meetings: Meeting[] = [];
  const consider = (lines: Candidate[]): void => {
    let distance = meetings.length < limit ? Infinity : meetings[limit - 1].distance;
    let best = 0;
    for (const { widths } of lines) {
      for (const width of widths) {
        if (overPairs(lines, width, leastCompactness) >= distance) continue;
        const exact = overPairs(lines, width, compactness);
        if (exact < distance) [distance, best] = [exact, width];
      }
    }
    if (!best) return;
    const place = meetings.findLastIndex((meeting) => meeting.distance <= distance) + 1;
    meetings.splice(place, 0, { keys: lines.map(({ key }) => key), width: best, distance });
    meetings.length = Math.min(limit, meetings.length);
  };
  const choose = (chosen: Candidate[]): void => {
    if (chosen.length === words.length) consider(chosen);
    else for (const next of candidates[chosen.length]) choose([...chosen, next]);
  };
  choose([]);
  return meetings;
}
