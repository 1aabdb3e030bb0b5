// The sums of the 1994 proximity measure, four row widths an instruction. src/core/lab/simd-referee.ts lays out the
// records, and src/core/lab/proximity.ts has the plain definition.

const RECORD_BYTES: usize = 160;
const WIDTHS: usize = 16;
const INVERSES: usize = 64;
const SPREADS: usize = 112;

let lengthA: i32 = 0;
let lengthB: i32 = 0;
/** For each pair of sequences that is not yet summed exactly: their records, and the bounds of their share. */
let pairs: usize = 0;

/** A pair's twenty row widths as five vectors, each followed by its inverses and by f² + f'². */
const LANES: usize = memory.data(5 * 48, 16);

export function heapBase(): usize {
  return __heap_base;
}

export function setWords(a: i32, b: i32, scratch: usize): void {
  lengthA = a;
  lengthB = b;
  pairs = scratch;
}

/** The half keeps the product clear of whole numbers, where its rounding could give the wrong row. */
function rowsApart(apart: v128, inverses: v128): v128 {
  return f32x4.floor(f32x4.mul(f32x4.add(apart, f32x4.splat(0.5)), inverses));
}

function squaredDistance(apart: v128, widths: v128, inverses: v128): v128 {
  const rows = inline.always(rowsApart(apart, inverses));
  const columns = f32x4.sub(apart, f32x4.mul(rows, widths));
  const nextRows = f32x4.add(rows, f32x4.splat(1));
  const columnsBack = f32x4.sub(widths, columns);
  return f32x4.pmin(
    f32x4.add(f32x4.mul(rows, rows), f32x4.mul(columns, columns)),
    f32x4.add(f32x4.mul(nextRows, nextRows), f32x4.mul(columnsBack, columnsBack)),
  );
}

function setLanes(lanes: usize, widths: v128, inverses: v128, spreads: v128, otherSize: v128): void {
  v128.store(lanes, widths);
  v128.store(lanes, inverses, 16);
  v128.store(lanes, f32x4.add(spreads, inline.always(squaredDistance(otherSize, widths, inverses))), 32);
}

function lastTwo(a: usize, b: usize): v128 {
  return i64x2.shuffle(v128.load(a, 32), v128.load(b, 32), 0, 2);
}

function loadPair(a: usize, b: usize): void {
  const sizeA = v128.load32_splat(a, 4);
  const sizeB = v128.load32_splat(b, 4);
  for (let at: usize = 0; at < 32; at += 16) {
    inline.always(
      setLanes(
        LANES + at * 6,
        v128.load(a + at, WIDTHS),
        v128.load(a + at, INVERSES),
        v128.load(a + at, SPREADS),
        sizeB,
      ),
    );
    inline.always(
      setLanes(
        LANES + at * 6 + 48,
        v128.load(b + at, WIDTHS),
        v128.load(b + at, INVERSES),
        v128.load(b + at, SPREADS),
        sizeA,
      ),
    );
  }
  const widths = inline.always(lastTwo(a + WIDTHS, b + WIDTHS));
  const inverses = inline.always(lastTwo(a + INVERSES, b + INVERSES));
  const spreads = inline.always(lastTwo(a + SPREADS, b + SPREADS));
  inline.always(setLanes(LANES + 192, widths, inverses, spreads, i64x2.shuffle(sizeB, sizeA, 0, 2)));
}

function total(lanes: v128): f32 {
  return (
    f32x4.extract_lane(lanes, 0) +
    f32x4.extract_lane(lanes, 1) +
    (f32x4.extract_lane(lanes, 2) + f32x4.extract_lane(lanes, 3))
  );
}

function overlap(a: usize, b: usize): f32 {
  const first = load<f32>(a, 8) > load<f32>(b, 8) ? load<f32>(a, 8) : load<f32>(b, 8);
  const last = load<f32>(a, 12) < load<f32>(b, 12) ? load<f32>(a, 12) : load<f32>(b, 12);
  return last - first + 1;
}

function sigma(a: usize, b: usize): f32 {
  loadPair(a, b);
  const sizeA = v128.load32_splat(a, 4);
  const sizeB = v128.load32_splat(b, 4);
  let sum = f32x4.splat(0);
  for (let lanes = LANES; lanes < LANES + 240; lanes += 48) {
    const widths = v128.load(lanes);
    const inverses = v128.load(lanes, 16);
    let nearest = f32x4.splat(Infinity);
    let fromFirst = f32x4.splat(load<f32>(a) - load<f32>(b));
    for (let inA = 0; inA < lengthA; inA++) {
      let apart = fromFirst;
      for (let inB = 0; inB < lengthB; inB++) {
        nearest = f32x4.pmin(nearest, inline.always(squaredDistance(f32x4.abs(apart), widths, inverses)));
        apart = f32x4.sub(apart, sizeB);
      }
      fromFirst = f32x4.add(fromFirst, sizeA);
    }
    sum = f32x4.add(sum, f32x4.div(f32x4.splat(1), f32x4.add(v128.load(lanes, 32), nearest)));
  }
  return inline.always(total(sum));
}

export function closeness(listA: usize, aCount: usize, listB: usize, bCount: usize): f64 {
  let sum: f64 = 0;
  for (let a = listA; a < listA + aCount * RECORD_BYTES; a += RECORD_BYTES) {
    for (let b = listB; b < listB + bCount * RECORD_BYTES; b += RECORD_BYTES) {
      const weight = inline.always(overlap(a, b));
      if (weight > 0) sum += <f64>(weight * sigma(a, b));
    }
  }
  return sum;
}

/**
 * Bounds a pair's share from one distance in place of dozens. No two of its letters are fewer rows apart than its
 * facing ends, and its nearest two are no further apart than those ends.
 */
function boundPair(pair: usize, a: usize, b: usize, weight: f32): void {
  loadPair(a, b);
  const aToB = load<f32>(b) - load<f32>(a) - <f32>(lengthA - 1) * load<f32>(a, 4);
  const bToA = load<f32>(a) - load<f32>(b) - <f32>(lengthB - 1) * load<f32>(b, 4);
  const gap = aToB > bToA ? aToB : bToA;
  const ends = f32x4.splat(abs(gap));
  const between = f32x4.splat(gap > 0 ? gap : 0);
  let least = f32x4.splat(0);
  let most = f32x4.splat(0);
  for (let lanes = LANES; lanes < LANES + 240; lanes += 48) {
    const inverses = v128.load(lanes, 16);
    const spreads = v128.load(lanes, 32);
    const rows = inline.always(rowsApart(between, inverses));
    const furthest = inline.always(squaredDistance(ends, v128.load(lanes), inverses));
    least = f32x4.add(least, f32x4.div(f32x4.splat(1), f32x4.add(spreads, furthest)));
    most = f32x4.add(most, f32x4.div(f32x4.splat(1), f32x4.add(spreads, f32x4.mul(rows, rows))));
  }
  store<u32>(pair, <u32>a);
  store<u32>(pair, <u32>b, 4);
  store<f32>(pair, weight * inline.always(total(least)), 8);
  store<f32>(pair, weight * inline.always(total(most)), 12);
}

/** 1 if Ω is at least `above`, -1 if it is under `below`, else 0. Sums exactly only as many pairs as that takes. */
export function compare(
  listA: usize,
  aCount: usize,
  listB: usize,
  bCount: usize,
  below: f64,
  above: f64,
): i32 {
  let end = pairs;
  let least: f64 = 0;
  let most: f64 = 0;
  for (let a = listA; a < listA + aCount * RECORD_BYTES; a += RECORD_BYTES) {
    for (let b = listB; b < listB + bCount * RECORD_BYTES; b += RECORD_BYTES) {
      const weight = inline.always(overlap(a, b));
      if (weight <= 0) continue;
      boundPair(end, a, b, weight);
      least += <f64>load<f32>(end, 8);
      most += <f64>load<f32>(end, 12);
      if (least >= above) return 1;
      end += 16;
    }
  }
  while (least < above && most >= below && end > pairs) {
    let loosest = pairs;
    for (let pair = pairs + 16; pair < end; pair += 16) {
      if (load<f32>(pair, 12) - load<f32>(pair, 8) > load<f32>(loosest, 12) - load<f32>(loosest, 8))
        loosest = pair;
    }
    const a = <usize>load<u32>(loosest);
    const b = <usize>load<u32>(loosest, 4);
    const exact = <f64>(inline.always(overlap(a, b)) * sigma(a, b));
    least += exact - <f64>load<f32>(loosest, 8);
    most += exact - <f64>load<f32>(loosest, 12);
    end -= 16;
    v128.store(loosest, v128.load(end));
  }
  return least >= above ? 1 : most < below ? -1 : 0;
}
