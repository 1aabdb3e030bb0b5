// The 1994 measure, written straight from its definitions: the oracle of the tests and the benchmark's baseline.

/** For each of the 125 triples, every sequence of the word, with its unmoved positions and its domain. */
export function perturbedSequences(text, word, expectation = 10) {
  const [L, k] = [text.length, word.length];
  const places = word.map((code) => {
    const list = [];
    for (let at = 0; at < L; at++) if (text[at] === code) list.push(at);
    return list;
  });
  const chance = places.reduce((product, list) => (product * list.length) / L, 1);
  const largest = Math.floor((L - 1) / (k - 1));
  let D = 2;
  while (D < largest && chance * (D - 1) * (2 * L - (k - 1) * D) < expectation) D++;

  const sets = Array.from({ length: 125 }, () => []);
  let nearest = 0;
  for (const n of places[0]) {
    while (places[1][nearest] < n - D) nearest++;
    for (let second = nearest; second < places[1].length && places[1][second] <= n + D; second++) {
      const d = places[1][second] - n;
      const end = n + (k - 1) * d;
      if (Math.abs(d) < 2 || end < 0 || end >= L) continue;
      let letter = 2;
      while (letter < k - 3 && text[n + letter * d] === word[letter]) letter++;
      if (letter < k - 3) continue;
      for (let x = -2; x <= 2; x++) {
        if (text[end - 2 * d + x] !== word[k - 3]) continue;
        for (let y = -2; y <= 2; y++) {
          if (text[end - d + x + y] !== word[k - 2]) continue;
          for (let z = -2; z <= 2; z++) {
            if (text[end + x + y + z] !== word[k - 1]) continue;
            const positions = word.map((_, index) => n + index * d);
            sets[25 * (x + 2) + 5 * (y + 2) + z + 2].push({
              skip: Math.abs(d),
              low: Math.min(n, end),
              high: Math.max(n, end),
              positions,
            });
          }
        }
      }
    }
  }
  for (const set of sets) {
    for (const e of set) {
      const smaller = set.filter((other) => other.skip < e.skip);
      e.first = Math.max(0, ...smaller.filter(({ low }) => low < e.low).map(({ low }) => low + 1));
      e.last = Math.min(L - 1, ...smaller.filter(({ high }) => high > e.high).map(({ high }) => high - 1));
      if (smaller.some(({ low, high }) => low >= e.low && high <= e.high)) e.last = -1;
      e.widths = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
        .map((i) => Math.floor(e.skip / i + 0.5))
        .filter((h) => h > 0);
    }
  }
  return sets;
}

function squared(t, h) {
  const q = Math.floor(t / h);
  const r = t - q * h;
  return Math.min(q * q + r * r, (q + 1) * (q + 1) + (h - r) * (h - r));
}

export function delta(e, f, h) {
  let least = Infinity;
  for (const p of e.positions)
    for (const q of f.positions) least = Math.min(least, squared(Math.abs(p - q), h));
  return squared(e.skip, h) + squared(f.skip, h) + least;
}

function omega(es, fs) {
  let sum = 0;
  for (const e of es) {
    for (const f of fs) {
      const overlap = Math.min(e.last, f.last) - Math.max(e.first, f.first) + 1;
      if (overlap <= 0) continue;
      let sigma = 0;
      for (const h of e.widths) sigma += 1 / delta(e, f, h);
      for (const h of f.widths) sigma += 1 / delta(e, f, h);
      sum += overlap * sigma;
    }
  }
  return sum;
}

export function proximity(a, b) {
  const triples = [...a.keys()].filter((triple) => a[triple].length && b[triple].length);
  if (!triples.includes(62) || triples.length < 10) return undefined;
  const unmoved = omega(a[62], b[62]);
  return {
    rank: triples.filter((triple) => omega(a[triple], b[triple]) >= unmoved).length,
    of: triples.length,
  };
}

export function twoFigures(values) {
  const N = values.length;
  const small = values.filter((c) => c <= 0.2).length;
  const logProduct = values.reduce((sum, c) => sum + Math.log(c), 0);
  let [p1, p2] = [0, 0];
  for (let j = 0, term = 0.8 ** N; j <= N; term *= (N - j) / (j + 1) / 4, j++) if (j >= small) p1 += term;
  for (let j = 0, term = Math.exp(logProduct); j < N; term *= -logProduct / ++j) p2 += term;
  return [p1, N ? p2 : 1];
}

/** `text` is a string of letters, and the rows' words are bare letters. `shuffle` reorders a list at random. */
export function experiment(text, rows, permutations, shuffle) {
  const codesOf = (letters) => Uint16Array.from(letters, (letter) => letter.charCodeAt(0));
  const codes = codesOf(text);
  const known = new Map();
  const sequences = (word) =>
    known.get(word) ?? known.set(word, perturbedSequences(codes, [...codesOf(word)])).get(word);
  const admitted = (words) => [...new Set(words)].filter(({ length }) => length >= 5 && length <= 8);
  const table = rows.map(({ names }) =>
    rows.map(({ dates }) =>
      admitted(names).flatMap((name) =>
        admitted(dates).flatMap((date) => {
          const found = proximity(sequences(name), sequences(date));
          return found ? [{ c: found.rank / found.of, titled: name.startsWith('רבי') }] : [];
        }),
      ),
    ),
  );
  const figures = (order) => {
    const [all, untitled] = [[], []];
    order.forEach((dates, names) => {
      for (const { c, titled } of table[names][dates]) {
        all.push(c);
        if (!titled) untitled.push(c);
      }
    });
    return [...twoFigures(all), ...twoFigures(untitled)];
  };
  const order = [...rows.keys()];
  const p = figures(order);
  const ranks = [1, 1, 1, 1];
  for (let trial = 1; trial < permutations; trial++) {
    shuffle(order, trial - 1);
    figures(order).forEach((value, index) => value <= p[index] * (1 + 1e-9) && ranks[index]++);
  }
  return { p, ranks };
}
