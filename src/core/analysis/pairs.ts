import type { Reading } from './reading.ts';
import { spellingsOf } from './spellings.ts';
import { sharedPrefixes, suffixArray } from './suffix-array.ts';
import { findPalindromes } from './symmetries.ts';

/** Pairs of stretches of a reading, longest first. Each row is `PAIR_FIELDS` numbers: from, to, from, to, length. */
export interface Pairs {
  total: number;
  rows: Int32Array;
}

export const PAIR_FIELDS = 5;

/** The places at which a string says the same thing twice, each pair as long as it can be made. */
class Matches {
  private readonly order: Int32Array;
  /** A tree of minima over the shared prefixes, whose leaves are its second half. */
  private readonly tree: Int32Array;

  /** With `split`, only the pairs with one place on each side of it. */
  constructor(
    private readonly text: Int32Array,
    symbols: number,
    private readonly split?: number,
  ) {
    this.order = suffixArray(text, symbols);
    const tree = (this.tree = new Int32Array(text.length * 2));
    tree.set(sharedPrefixes(text, this.order), text.length);
    for (let node = text.length - 1; node > 0; node--)
      tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
  }

  /** A pair of length m agrees for n symbols at m - n + 1 places, and for n + 1 at one place fewer. */
  count(least: number): number {
    return this.agreements(least) - this.agreements(least + 1);
  }

  /** Calls `visit` for the pairs of at least `least` symbols, until it returns false. */
  forEach(least: number, visit: (a: number, b: number, length: number) => boolean): void {
    const { order, text, split } = this;
    const before = (rank: number): number => (order[rank] ? text[order[rank] - 1] : -1);
    const groupsOf = (ranks: number[]): number[][] => {
      const groups = new Map<number, number[]>();
      for (const rank of ranks) {
        if (!groups.get(before(rank))?.push(rank)) groups.set(before(rank), [rank]);
      }
      return [...groups.values()];
    };
    this.forEachBlock(least, (from, to, onLeft) => {
      if (split !== undefined && (onLeft === 0 || onLeft === to - from)) return true;
      const ranks = Array.from({ length: to - from }, (_, step) => from + step);
      const lefts = groupsOf(split === undefined ? ranks : ranks.filter((rank) => order[rank] < split));
      const rights = split === undefined ? lefts : groupsOf(ranks.filter((rank) => order[rank] >= split));
      // Two places with the same symbol before them are the inside of a longer pair.
      return lefts.every((left, index) =>
        rights.every(
          (right, other) =>
            (split === undefined ? other <= index : before(left[0]) === before(right[0])) ||
            left.every((a) => right.every((b) => visit(order[a], order[b], this.sharedBetween(a, b)))),
        ),
      );
    });
  }

  private agreements(length: number): number {
    let count = 0;
    this.forEachBlock(length, (from, to, onLeft) => {
      count += this.split === undefined ? ((to - from) * (to - from - 1)) / 2 : onLeft * (to - from - onLeft);
      return true;
    });
    return count;
  }

  /** The runs of two or more suffixes that open with the same `length` symbols. */
  private forEachBlock(length: number, visit: (from: number, to: number, onLeft: number) => boolean): void {
    const { order, tree, split = 0 } = this;
    const size = order.length;
    for (let from = 0, to = 1; from < size; from = to++) {
      if (to === size || tree[size + to] < length) continue;
      let onLeft = order[from] < split ? 1 : 0;
      for (; to < size && tree[size + to] >= length; to++) if (order[to] < split) onLeft++;
      if (!visit(from, to, onLeft)) return;
    }
  }

  private sharedBetween(a: number, b: number): number {
    const { tree, order } = this;
    let least = order.length;
    for (
      let low = Math.min(a, b) + 1 + order.length, high = Math.max(a, b) + 1 + order.length;
      low < high;
      low >>= 1, high >>= 1
    ) {
      if (low & 1) least = Math.min(least, tree[low++]);
      if (high & 1) least = Math.min(least, tree[--high]);
    }
    return least;
  }
}

/** The `limit` longest pairs. `toRow` gives a match's two stretches, or nothing if it is not to be listed. */
function longestPairs(
  matches: Matches,
  count: (least: number) => number,
  { least, limit }: { least: number; limit: number },
  toRow: (a: number, b: number, length: number) => number[] | undefined,
): Pairs {
  const total = count(least);
  // All the pairs from this length up fit in the list. What room is left goes to those just below.
  let fitting = least;
  if (total > limit) {
    let tooMany = least;
    for (fitting = least + 1; count(fitting) > limit; fitting += fitting - least) tooMany = fitting;
    while (fitting - tooMany > 1) {
      const middle = (fitting + tooMany) >> 1;
      if (count(middle) > limit) tooMany = middle;
      else fitting = middle;
    }
  }
  const rows: number[][] = [];
  const gather = (from: number, upTo: number): void =>
    matches.forEach(from, (a, b, length) => {
      const row = length <= upTo ? toRow(a, b, length) : undefined;
      if (row && rows.length < limit) rows.push([...row, length]);
      return rows.length < limit;
    });
  gather(fitting, Infinity);
  if (fitting > least) gather(fitting - 1, fitting - 1);
  rows.sort((a, b) => b[4] - a[4] || a[0] - b[0] || a[2] - b[2]);
  return { total, rows: new Int32Array(rows.flat()) };
}

/** The pairs of passages that share at least `least` consecutive words. */
export function findRepeats(reading: Reading, least: number, limit: number): Pairs {
  const starts = reading.starts('word');
  const { ids, firsts } = spellingsOf(reading, 'word');
  const text = new Int32Array(ids.length + 1);
  let symbols = firsts.length + 1;
  // Each barrier is a symbol of its own, so that none matches another.
  ids.forEach(
    (id, word) => (text[word] = reading.codes[starts[word]] === reading.barrier ? symbols++ : id + 1),
  );
  const matches = new Matches(text, symbols);
  return longestPairs(
    matches,
    (length) => matches.count(length),
    { least, limit },
    (a, b, length) =>
      [Math.min(a, b), Math.max(a, b)].flatMap((word) => [starts[word], starts[word + length]]),
  );
}

/** The pairs of places, of at least `least` letters, of which each is the other backwards. */
export function findMirrors(reading: Reading, least: number, limit: number): Pairs {
  const { codes, length, barrier } = reading;
  // The letters, a divider, the letters backwards, and the end.
  const text = new Int32Array(2 * length + 2);
  let symbols = barrier + 2;
  text[length] = 1;
  for (let at = 0; at < length; at++) {
    text[at] = codes[at] === barrier ? symbols++ : codes[at] + 2;
    text[2 * length - at] = codes[at] === barrier ? symbols++ : codes[at] + 2;
  }
  const matches = new Matches(text, symbols, length);
  const palindromes = findPalindromes(reading, least, 'across');
  // Every pair is matched from both ends, and a palindrome matches itself.
  const count = (size: number): number => {
    let own = 0;
    for (let index = 0; index < palindromes.count; index++)
      if (palindromes.to(index) - palindromes.from(index) >= size) own++;
    return (matches.count(size) - own) / 2;
  };
  return longestPairs(matches, count, { least, limit }, (a, b, size) => {
    const other = 2 * length + 1 - b - size;
    return a < other ? [a, a + size, other, other + size] : undefined;
  });
}
