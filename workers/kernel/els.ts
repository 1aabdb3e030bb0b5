// The inner loops of the letter-sequence search, in AssemblyScript. src/core/els/planes.ts lays out the memory
// and says what it means; src/core/els/portable-kernel.ts is the same thing without SIMD.

const ANCHOR_BYTES: usize = 36;
/** Four vectors: 512 skips a turn. */
const BLOCK_BYTES: i32 = 64;

/** For each bit count below 8: a block of ones, a byte with that many ones, and a block of zeros. */
const TAIL_MASKS: usize = memory.data(8 * 128, 16);
for (let bits = 0; bits < 8; bits++) {
  memory.fill(TAIL_MASKS + bits * 128, 0xff, BLOCK_BYTES);
  const ones: i32 = (1 << bits) - 1;
  store<u8>(TAIL_MASKS + bits * 128 + BLOCK_BYTES, ones);
}

export function heapBase(): usize {
  return __heap_base;
}

/** Fills copies 1 to 7 of a plane, each moved down by that many bits. */
export function shiftCopies(plane: usize, copyBytes: usize): void {
  for (let at = plane; at < plane + copyBytes; at += 16) {
    const here = v128.load(at);
    const next = v128.load(at, 1);
    for (let shift = 1; shift < 8; shift++) {
      // The two loads overlap, and agree wherever both have a bit.
      v128.store(
        at + <usize>shift * copyBytes,
        v128.or(i64x2.shr_u(here, shift), i64x2.shl(next, 8 - shift)),
      );
    }
  }
}

function and3(a: usize, b: usize, c: usize): v128 {
  return v128.and(v128.and(v128.load(a), v128.load(b)), v128.load(c));
}

function popcount(bits: v128): i64 {
  return popcnt<i64>(i64x2.extract_lane(bits, 0)) + popcnt<i64>(i64x2.extract_lane(bits, 1));
}

/** Hits are sparse, so four vectors seldom share a bit and can be counted as one. */
function popcount4(w: v128, x: v128, y: v128, z: v128): i64 {
  const low = v128.or(w, x);
  const high = v128.or(y, z);
  const shared = v128.or(v128.or(v128.and(w, x), v128.and(y, z)), v128.and(low, high));
  if (!v128.any_true(shared)) return inline.always(popcount(v128.or(low, high)));
  return (
    inline.always(popcount(w)) +
    inline.always(popcount(x)) +
    inline.always(popcount(y)) +
    inline.always(popcount(z))
  );
}

/** Counts the hits of a word whose letters all stand in the anchor and the first three planes. */
export function count(anchors: usize, anchorCount: usize, minSkip: i32, maxSkip: i32, backwards: bool): f64 {
  let total: i64 = 0;
  const bounds: usize = backwards ? 28 : 20;
  for (
    let anchor = anchors, end = anchors + anchorCount * ANCHOR_BYTES;
    anchor < end;
    anchor += ANCHOR_BYTES
  ) {
    const least = max(minSkip, load<i32>(anchor + bounds));
    const most = min(maxSkip, load<i32>(anchor + bounds, 4));
    if (least > most) continue;
    const first = backwards ? -most : least;
    let a = load<u32>(anchor, 0) + (first >> 3);
    let b = load<u32>(anchor, 4) + (first >> 3);
    let c = load<u32>(anchor, 8) + (first >> 3);
    // The run starts on a byte, which may hold a few skips too many.
    total -= popcnt<u32>(load<u8>(a) & load<u8>(b) & load<u8>(c) & ((1 << (first & 7)) - 1));

    let bits = most - least + 1 + (first & 7);
    for (; bits >= 512; bits -= 512) {
      total += inline.always(
        popcount4(
          v128.and(v128.and(v128.load(a), v128.load(b)), v128.load(c)),
          v128.and(v128.and(v128.load(a, 16), v128.load(b, 16)), v128.load(c, 16)),
          v128.and(v128.and(v128.load(a, 32), v128.load(b, 32)), v128.load(c, 32)),
          v128.and(v128.and(v128.load(a, 48), v128.load(b, 48)), v128.load(c, 48)),
        ),
      );
      a += BLOCK_BYTES;
      b += BLOCK_BYTES;
      c += BLOCK_BYTES;
    }
    const mask = TAIL_MASKS + (bits & 7) * 128 + BLOCK_BYTES - (bits >> 3);
    for (let at = 0; at * 8 < bits; at += 16) {
      total += inline.always(
        popcount(v128.and(inline.always(and3(a + at, b + at, c + at)), v128.load(mask + at))),
      );
    }
  }
  return <f64>total;
}

let text: usize = 0;
let checks: usize = 0;
let checksEnd: usize = 0;
let lettersBefore: i32 = 0;
let lettersAfter: i32 = 0;
let output: usize = 0;

/** Tells `collect` about the word in hand. */
export function setWord(
  textAt: usize,
  checksAt: usize,
  checkCount: usize,
  before: i32,
  after: i32,
  outputAt: usize,
): void {
  text = textAt;
  checks = checksAt;
  checksEnd = checksAt + checkCount * 8;
  lettersBefore = before;
  lettersAfter = after;
  output = outputAt;
}

function spellsRest(position: i32, skip: i32): bool {
  for (let check = checks; check < checksEnd; check += 8) {
    if (<u32>load<u16>(text + (position + load<i32>(check) * skip) * 2) !== load<u32>(check, 4)) return false;
  }
  return true;
}

function hitKey(position: i32, skip: i32): f64 {
  const lowest = skip > 0 ? position - lettersBefore * skip : position + lettersAfter * skip;
  return <f64>(((<i64>abs(skip)) << 27) | ((<i64>lowest) << 1) | (<i64>(skip < 0)));
}

function busyBytes(bits: v128): u64 {
  return <u64>(i8x16.bitmask(i8x16.eq(bits, i8x16.splat(0))) ^ 0xffff);
}

/** Counts the hits of any word, and writes the keys of the first `capacity` that it meets. */
export function collect(
  anchors: usize,
  anchorCount: usize,
  minSkip: i32,
  maxSkip: i32,
  backwards: bool,
  capacity: i32,
): f64 {
  let total: i64 = 0;
  const bounds: usize = backwards ? 28 : 20;
  for (
    let anchor = anchors, end = anchors + anchorCount * ANCHOR_BYTES;
    anchor < end;
    anchor += ANCHOR_BYTES
  ) {
    const least = max(minSkip, load<i32>(anchor + bounds));
    const most = min(maxSkip, load<i32>(anchor + bounds, 4));
    if (least > most) continue;
    const first = backwards ? -most : least;
    const last = backwards ? -least : most;
    const planeA = load<u32>(anchor, 0);
    const planeB = load<u32>(anchor, 4);
    const planeC = load<u32>(anchor, 8);
    const planeD = load<u32>(anchor, 12);

    for (let block = first >> 3; block <= last >> 3; block += BLOCK_BYTES) {
      const a = planeA + block;
      const b = planeB + block;
      const c = planeC + block;
      const d = planeD + block;
      const w = v128.and(v128.and(v128.load(a), v128.load(b)), v128.and(v128.load(c), v128.load(d)));
      const x = v128.and(
        v128.and(v128.load(a, 16), v128.load(b, 16)),
        v128.and(v128.load(c, 16), v128.load(d, 16)),
      );
      const y = v128.and(
        v128.and(v128.load(a, 32), v128.load(b, 32)),
        v128.and(v128.load(c, 32), v128.load(d, 32)),
      );
      const z = v128.and(
        v128.and(v128.load(a, 48), v128.load(b, 48)),
        v128.and(v128.load(c, 48), v128.load(d, 48)),
      );
      if (!v128.any_true(v128.or(v128.or(w, x), v128.or(y, z)))) continue;

      let busy =
        inline.always(busyBytes(w)) |
        (inline.always(busyBytes(x)) << 16) |
        (inline.always(busyBytes(y)) << 32) |
        (inline.always(busyBytes(z)) << 48);
      const position = load<i32>(anchor, 16);
      do {
        const byte = <i32>ctz(busy);
        let bits: u32 = load<u8>(a + byte) & load<u8>(b + byte) & load<u8>(c + byte) & load<u8>(d + byte);
        do {
          const skip = (block + byte) * 8 + <i32>ctz(bits);
          if (skip >= first && skip <= last && inline.always(spellsRest(position, skip))) {
            if (total < capacity)
              store<f64>(output + <usize>total * 8, inline.always(hitKey(position, skip)));
            total++;
          }
          bits &= bits - 1;
        } while (bits);
        busy &= busy - 1;
      } while (busy);
    }
  }
  return <f64>total;
}
