import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeCount, shuffledLetters } from '#core/els/chance.ts';
import { clearRangeOf, findClearRanges, widestFirst } from '#core/els/clear-range.ts';
import { placements, skipBins } from '#core/els/expected.ts';
import { spanOfHit, unpackHit } from '#core/els/hits.ts';
import { PlaneSearch } from '#core/els/planes.ts';
import { makeQuery } from '#core/els/query.ts';
import { findEarliestHits, findHits, mergeFindings, totalOf } from '#core/els/search.ts';
import { Random } from '#core/random.ts';
import { pairJoin, scan } from '../../../support/els-plain.ts';
import { KERNELS } from '../../../support/kernels.ts';

/** A random text, with the word planted so that it touches both ends, and somewhere between. */
const cases = (mostLetters) =>
  fc
    .record({
      seed: fc.nat(),
      alphabet: fc.constantFrom(1, 2, 3, 5, 22, 400),
      length: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: mostLetters })),
      k: fc.oneof(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 2, max: 20 })),
      minSkip: fc.constantFrom(1, 2, 2, 7, 130),
      skips: fc.constantFrom(Infinity, Infinity, 0, 9, 520),
      direction: fc.constantFrom('both', 'both', 'forwards', 'backwards'),
    })
    .map(({ seed, alphabet, length, k, minSkip, skips, direction }) => {
      const random = new Random(seed);
      const text = Uint16Array.from({ length }, () => random.below(alphabet));
      const word = Array.from({ length: k }, () => random.below(alphabet));
      const widest = Math.floor((length - 1) / (k - 1));
      const skip = 1 + random.below(widest);
      for (const [start, step] of widest
        ? [
            [0, skip],
            [length - 1, -skip],
            [length - 1 - (k - 1) * widest, widest],
          ]
        : []) {
        word.forEach((code, letter) => (text[start + letter * step] = code));
      }
      const options = { minSkip, maxSkip: minSkip + skips, direction };
      return { text, alphabet, word, options, query: makeQuery(length, word, options, direction) };
    });

const unpack = (keys, { length }) => Array.from(keys, (key) => unpackHit(key, length));

describe.each(Object.keys(KERNELS))('the %s kernel', (name) => {
  // One search serves every case, as in a worker, so that what an earlier word left in memory is tested too.
  const search = new PlaneSearch(KERNELS[name]());

  it('finds what the plain scan finds, however the work is shared', () => {
    const property = fc.property(
      cases(1800),
      fc.constantFrom(0, 1, 300),
      fc.integer({ min: 1, max: 3 }),
      (given, limit, of) => {
        const { text, alphabet, word, options, query } = given;
        search.setText(text, alphabet);
        const shares = Array.from({ length: of }, (_, index) =>
          findHits(search, query, limit, { index, of }),
        );
        const found = shares.reduce((a, b) => mergeFindings(a, b, limit));
        expect({ total: totalOf(found), hits: unpack(found.keys, word) }).toEqual(
          scan(text, word, { ...options, limit }),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('lists every hit when one call finds more than its buffer holds', () => {
    const text = new Uint16Array(700);
    const query = makeQuery(700, [0, 0]);
    search.setText(text, 1);
    search.setWord(query.word);
    const keys = search.collect(query, query.direction);
    expect(new Set(keys).size).toBe((699 * 698) / 2);
  });

  it('picks the earliest hits from all of them', () => {
    const property = fc.property(
      cases(300),
      fc.constantFrom(1, 20),
      ({ text, alphabet, word, options, query }, limit) => {
        const { hits, total } = scan(text, word, options);
        const lowest = (hit) => spanOfHit(hit, word.length).from;
        search.setText(text, alphabet);
        const expected = hits.sort((a, b) => lowest(a) - lowest(b)).slice(0, limit);
        expect(unpack(findEarliestHits(search, query, limit, total), word)).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

it('gives clear ranges as they are defined', () => {
  const search = new PlaneSearch(KERNELS.simd());
  const property = fc.property(cases(120), ({ text, alphabet, word, options, query }) => {
    const all = scan(text, word, { ...options, minSkip: Math.min(2, options.minSkip) }).hits;
    const spans = all.map((hit) => ({ ...spanOfHit(hit, word.length), size: Math.abs(hit.skip) }));
    const plain = spans
      .filter(({ size }) => size >= options.minSkip)
      .slice(0, 300)
      .map((span) => {
        const smaller = spans.filter(({ size }) => size < span.size);
        const to = Math.min(
          text.length,
          ...smaller.filter(({ from }) => from >= span.from).map(({ from }) => from),
        );
        const before = smaller
          .filter(({ from }) => from < span.from)
          .sort((a, b) => b.from - a.from || b.to - a.to);
        return to < span.to ? undefined : { from: before[0]?.to ?? 0, to };
      });
    search.setText(text, alphabet);
    const { keys } = findHits(search, query, 300);
    const ranges = findClearRanges(search, query);
    expect(Array.from(keys, (key) => clearRangeOf(ranges, key))).toEqual(plain);

    const widths = Array.from(widestFirst(ranges, keys, 50), (key) => clearRangeOf(ranges, key)).map(
      (range) => (range ? range.to - range.from : 0),
    );
    expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

it('has a pair join that agrees with the scan, so that the benchmark compares like with like', () => {
  const property = fc.property(cases(300), ({ text, word, options }) => {
    expect(pairJoin(text, word, { ...options, limit: 50 })).toEqual(
      scan(text, word, { ...options, limit: 50 }),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

it('counts as many placements as a text of one letter has hits', () => {
  for (const [length, k, minSkip, maxSkip] of [
    [50, 3, 2, 99],
    [50, 2, 1, 7],
    [9, 5, 3, 9],
    [3, 4, 2, 5],
  ]) {
    const word = Array(k).fill(0);
    const { total } = scan(new Uint16Array(length), word, { minSkip, maxSkip });
    expect(placements(length, makeQuery(length, word, { minSkip, maxSkip }))).toBe(total);
  }
});

it('divides the skips into bins without gap or overlap', () => {
  const property = fc.property(fc.integer({ min: 1, max: 500 }), fc.nat(2e6), (minSkip, extra) => {
    const bins = skipBins({ minSkip, maxSkip: minSkip + extra });
    expect(bins.map((bin) => bin.minSkip)).toEqual([
      minSkip,
      ...bins.slice(0, -1).map((bin) => bin.maxSkip + 1),
    ]);
    expect(bins.at(-1).maxSkip).toBe(minSkip + extra);
    expect(bins.length).toBeLessThanOrEqual(25);
  });
  fc.assert(property, { seed: 5 });
});

describe('chance', () => {
  const text = Uint16Array.from({ length: 500 }, (_, index) => index % 22);

  it('shuffles by seed and trial, and keeps the letters', () => {
    expect(shuffledLetters(text, 1, 0)).toEqual(shuffledLetters(text, 1, 0));
    expect(shuffledLetters(text, 1, 0)).not.toEqual(shuffledLetters(text, 1, 1));
    expect(shuffledLetters(text, 1, 0)).not.toEqual(shuffledLetters(text, 2, 0));
    expect(shuffledLetters(text, 1, 0).sort()).toEqual(text.toSorted());
  });

  it('judges by rank alone, and ties count against being unusual', () => {
    const counts = Array.from({ length: 99 }, (_, index) => index);
    expect([0, 1, 50, 97, 98, 5000].map((found) => judgeCount(found, counts).verdict).join()).toBe(
      'low,ordinary,ordinary,ordinary,high,high',
    );
    expect(judgeCount(0, Array(99).fill(0)).verdict).toBe('ordinary');
  });
});
