/** The starts of a string's suffixes in order, by induced sorting (SA-IS). The last symbol must be the only 0. */
export function suffixArray(text: Int32Array, symbols: number): Int32Array {
  const order = new Int32Array(text.length);
  if (text.length === 1) return order;
  // A suffix "rises" if it is smaller than the next; a "valley" is the first of a run of those.
  const rises = new Uint8Array(text.length);
  const sizes = new Int32Array(symbols);
  const last = text.length - 1;
  rises[last] = sizes[0] = 1;
  let valleyCount = 0;
  for (let at = last - 1; at >= 0; at--) {
    rises[at] = text[at] < text[at + 1] || (text[at] === text[at + 1] && rises[at + 1]) ? 1 : 0;
    if (rises[at + 1] > rises[at]) valleyCount++;
    sizes[text[at]]++;
  }
  const valleys = new Int32Array(valleyCount);
  for (let at = 1, count = 0; at <= last; at++) if (rises[at] > rises[at - 1]) valleys[count++] = at;

  induce(text, rises, sizes, valleys, order);
  const { names, distinct } = nameValleys(text, rises, valleys, order);
  const ranked = distinct < valleyCount ? suffixArray(names, distinct) : invert(names);
  for (let rank = 0; rank < valleyCount; rank++) ranked[rank] = valleys[ranked[rank]];
  induce(text, rises, sizes, ranked, order);
  return order;
}

export function invert(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let index = 0; index < permutation.length; index++) inverse[permutation[index]] = index;
  return inverse;
}

/** Places the valleys, from them the falling suffixes, and from those the rising ones. */
function induce(
  text: Int32Array,
  rises: Uint8Array,
  sizes: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): void {
  const cursors = new Int32Array(sizes.length);
  const reset = (toEnds: boolean): void => {
    for (let symbol = 0, sum = 0; symbol < sizes.length; sum += sizes[symbol++])
      cursors[symbol] = toEnds ? sum + sizes[symbol] : sum;
  };
  order.fill(0);
  reset(true);
  for (let index = valleys.length - 1; index >= 0; index--)
    order[--cursors[text[valleys[index]]]] = valleys[index];
  reset(false);
  for (let rank = 0; rank < order.length; rank++) {
    const before = order[rank] - 1;
    if (before >= 0 && !rises[before]) order[cursors[text[before]]++] = before;
  }
  reset(true);
  for (let rank = order.length - 1; rank >= 0; rank--) {
    const before = order[rank] - 1;
    if (before >= 0 && rises[before]) order[--cursors[text[before]]] = before;
  }
}

/** Numbers the pieces from one valley to the next in their order, giving equal pieces one number. */
function nameValleys(
  text: Int32Array,
  rises: Uint8Array,
  valleys: Int32Array,
  order: Int32Array,
): { names: Int32Array; distinct: number } {
  const isValley = (at: number): boolean => at > 0 && rises[at] > rises[at - 1];
  const areAlike = (a: number, b: number): boolean => {
    for (let step = 0; text[a + step] === text[b + step] && rises[a + step] === rises[b + step]; step++) {
      if (step && isValley(a + step)) return true;
    }
    return false;
  };
  // Valleys are at least two apart, so half a position names one.
  const byPosition = new Int32Array((text.length >> 1) + 1);
  let distinct = 0;
  for (let rank = 0, previous = -1; rank < order.length; rank++) {
    const at = order[rank];
    if (!isValley(at)) continue;
    if (previous < 0 || !areAlike(previous, at)) distinct++;
    byPosition[at >> 1] = distinct - 1;
    previous = at;
  }
  return { names: valleys.map((at) => byPosition[at >> 1]), distinct };
}

/** For each suffix in order, how many symbols it shares with the one before it. */
export function sharedPrefixes(text: Int32Array, order: Int32Array): Int32Array {
  const ranks = invert(order);
  const shared = new Int32Array(text.length);
  // A suffix shares at most one symbol fewer than the suffix that starts just before it (Kasai).
  for (let at = 0, length = 0; at < text.length - 1; at++) {
    const other = order[ranks[at] - 1];
    while (text[at + length] === text[other + length]) length++;
    shared[ranks[at]] = length;
    if (length) length--;
  }
  return shared;
}
