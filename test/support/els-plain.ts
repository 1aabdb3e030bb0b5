// The two plain searches: oracles for the tests and baselines for the benchmark.

const bySkipThenPosition = (k) => (a, b) =>
  Math.abs(a.skip) - Math.abs(b.skip) ||
  Math.min(a.start, a.start + (k - 1) * a.skip) - Math.min(b.start, b.start + (k - 1) * b.skip) ||
  b.skip - a.skip;

/** Counts every hit and keeps the first `limit`. */
class Keeper {
  total = 0;
  hits = [];
  ceiling = Infinity;

  constructor(k, limit) {
    this.order = bySkipThenPosition(k);
    this.limit = limit;
  }

  add(start, skip) {
    this.total++;
    if (Math.abs(skip) > this.ceiling) return;
    if (this.hits.push({ start, skip }) > 2 * this.limit) {
      this.ceiling = Math.abs(this.finish().hits.at(-1)?.skip ?? 0);
    }
  }

  finish() {
    this.hits = this.hits.sort(this.order).slice(0, this.limit);
    return { total: this.total, hits: this.hits };
  }
}

function signsOf(word, direction) {
  if (direction !== 'both') return [direction === 'forwards' ? 1 : -1];
  return word.join() === word.toReversed().join() ? [1] : [1, -1];
}

/** For each place of the first letter, tries every skip. */
export function scan(
  text,
  word,
  { minSkip = 2, maxSkip = Infinity, direction = 'both', limit = Infinity } = {},
) {
  const k = word.length;
  const keeper = new Keeper(k, limit);
  for (const sign of signsOf(word, direction)) {
    for (let start = 0; start < text.length; start++) {
      if (text[start] !== word[0]) continue;
      const most = Math.min(maxSkip, Math.floor((sign > 0 ? text.length - 1 - start : start) / (k - 1))) | 0;
      for (let size = minSkip; size <= most; size++) {
        const skip = sign * size;
        let letter = 1;
        while (letter < k && text[start + letter * skip] === word[letter]) letter++;
        if (letter === k) keeper.add(start, skip);
      }
    }
  }
  return keeper.finish();
}

function firstAtLeast(list, value) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Walks the places of the two adjacent letters with the fewest pairs, and checks the rest. */
export function pairJoin(
  text,
  word,
  { minSkip = 2, maxSkip = Infinity, direction = 'both', limit = Infinity } = {},
) {
  const k = word.length;
  const places = word.map((code) => {
    const list = [];
    for (let position = 0; position < text.length; position++)
      if (text[position] === code) list.push(position);
    return Int32Array.from(list);
  });
  const pairs = places.slice(1).map((list, index) => list.length * places[index].length);
  const at = pairs.indexOf(Math.min(...pairs));
  const rest = word.map((_, index) => index).filter((index) => index !== at && index !== at + 1);
  const offsets = Int32Array.from(
    rest.sort((a, b) => places[a].length - places[b].length),
    (index) => index - at,
  );
  const codes = Int32Array.from(rest, (index) => word[index]);
  const seconds = places[at + 1];
  const keeper = new Keeper(k, limit);

  for (const sign of signsOf(word, direction)) {
    for (const first of places[at]) {
      const [below, above] = [first, text.length - 1 - first];
      const [behind, ahead] = sign > 0 ? [below, above] : [above, below];
      const most = Math.min(
        maxSkip,
        Math.floor(ahead / (k - 1 - at)),
        at ? Math.floor(behind / at) : Infinity,
      );
      const end = firstAtLeast(seconds, (sign > 0 ? first + most : first - minSkip) + 1);
      for (
        let index = firstAtLeast(seconds, sign > 0 ? first + minSkip : first - most);
        index < end;
        index++
      ) {
        const skip = seconds[index] - first;
        let check = 0;
        while (check < codes.length && text[first + offsets[check] * skip] === codes[check]) check++;
        if (check === codes.length) keeper.add(first - at * skip, skip);
      }
    }
  }
  return keeper.finish();
}
