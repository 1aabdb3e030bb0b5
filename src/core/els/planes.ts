import type { Span } from '../text/types.ts';
import { joinKeys } from './hits.ts';
import { ANCHOR, PLANE_COUNT, type Kernel } from './kernel.ts';
import { LetterIndex } from './letter-index.ts';
import type { Direction, SkipRange } from './query.ts';

/** One of `of` equal parts of a search. Together the parts find each hit once. */
export interface Share {
  index: number;
  of: number;
}

export const WHOLE: Share = { index: 0, of: 1 };

/** Shares take turns at runs of anchors, so that each gets every part of the text and neighbours stay together. */
const ANCHORS_PER_TURN = 64;
/** The kernel reads a block past the last skip. */
const PADDING_BYTES = 128;
const LEAST_CAPACITY = 1 << 16;

const roundUp = (bytes: number): number => Math.ceil(bytes / 64) * 64;

/** A letter of the word, by its distance from the anchor. */
interface Letter {
  code: number;
  stride: number;
  /** The positions that satisfy it. */
  places: Int32Array;
}

/**
 * Finds letter sequences with bit planes.
 *
 * The word's rarest letter is the anchor. With the anchor at p, the letter j places on must stand at p + jd.
 * That letter's plane has a bit for every position, in one row for each residue of |j| (mirrored if j < 0), so
 * that from the anchor's bit on, bit d answers for skip d. Four planes are ANDed, and the few skips that survive
 * are checked against the text. Each plane has eight copies, a bit apart, so that any bit can start a byte.
 */
export class PlaneSearch {
  private letters = new LetterIndex(new Uint16Array(0), 0);
  private memory = new ArrayBuffer(0);
  private wordLength = 0;
  private anchorIndex = 0;
  private anchorsAt = 0;
  private anchorCount = 0;
  private outputAt = 0;
  private capacity = 0;
  private chancePerAnchor = 0;

  constructor(private readonly kernel: Kernel) {}

  get letterCount(): number {
    return this.letters.length;
  }

  get letterCounts(): Uint32Array {
    return this.letters.counts;
  }

  /** Whether the planes alone decide a hit, so that hits can be counted in bulk. */
  get countsUnseen(): boolean {
    return this.wordLength <= 4;
  }

  setText(codes: Uint16Array, alphabetSize: number): void {
    this.letters = new LetterIndex(codes, alphabetSize);
    new Uint16Array(this.kernel.reserve(roundUp(codes.byteLength)), this.kernel.base, codes.length).set(
      codes,
    );
  }

  /**
   * Readies the planes for `count` and `collect`. A letter with a reach need only stand that near its place; such
   * letters thin the hits out, and the caller checks them.
   */
  setWord(word: readonly number[], share: Share = WHOLE, reaches: readonly number[] = []): void {
    const { counts, length } = this.letters;
    const letters = word
      .map((code, stride) => ({
        code,
        stride,
        isExact: !reaches[stride],
        places: this.letters.near(code, reaches[stride]),
      }))
      .sort((a, b) => a.places.length - b.places.length);
    const anchor = letters.find(({ isExact }) => isExact) as Letter;
    const others = letters.filter((letter) => letter !== anchor);
    for (const letter of others) letter.stride -= anchor.stride;
    const planes = others.slice(0, PLANE_COUNT);
    const checks = others.slice(PLANE_COUNT).filter(({ isExact }) => isExact);
    this.wordLength = word.length;
    this.anchorIndex = anchor.stride;
    this.chancePerAnchor = [...planes, ...checks].reduce(
      (chance, { places }) => (chance * places.length) / length,
      1,
    );
    // One skip in one direction has at most a hit for each anchor, so it always fits.
    this.capacity = Math.max(LEAST_CAPACITY, counts[anchor.code]);

    const { base } = this.kernel;
    const copyBytes = roundUp((length + word.length) / 8) + 2 * PADDING_BYTES;
    const checksAt = base + roundUp(length * 2);
    const planesAt = checksAt + roundUp(checks.length * 8);
    this.anchorsAt = planesAt + planes.length * 8 * copyBytes;
    this.outputAt = this.anchorsAt + roundUp(counts[anchor.code] * ANCHOR.size * 4);
    this.memory = this.kernel.reserve(this.outputAt + this.capacity * 8 - base);

    new Int32Array(this.memory, checksAt).set(checks.flatMap(({ stride, code }) => [stride, code]));
    this.kernel.setWord(
      base,
      checksAt,
      checks.length,
      anchor.stride,
      word.length - 1 - anchor.stride,
      this.outputAt,
    );
    this.placeAnchors(anchor.places, share);
    for (let slot = 0; slot < PLANE_COUNT; slot++) {
      // A short word names its last plane again, which changes nothing in an AND.
      const plane = Math.min(slot, planes.length - 1);
      const planeAt = planesAt + plane * 8 * copyBytes;
      if (plane === slot) this.fillPlane(planes[plane], planeAt, copyBytes);
      this.pointAnchors(slot, planes[plane].stride, planeAt, copyBytes);
    }
    this.restrict({ from: 0, to: length });
  }

  /** From now on, finds only the hits whose lowest position lies in the span. */
  restrict({ from, to }: Span): void {
    const anchors = this.anchors();
    const last = this.letters.length - 1;
    const before = this.anchorIndex;
    const after = this.wordLength - 1 - before;
    const bound = (field: number, below: number, above: number): void => {
      for (let anchor = 0; anchor < anchors.length; anchor += ANCHOR.size) {
        const position = anchors[anchor + ANCHOR.position];
        let least = 1;
        let most = above ? ((last - position) / above) | 0 : last;
        if (position < from || (!below && position >= to)) most = 0;
        else if (below) {
          most = Math.min(most, ((position - from) / below) | 0);
          if (position >= to) least = (((position - to) / below) | 0) + 1;
        }
        anchors[anchor + field] = least;
        anchors[anchor + field + 1] = most;
      }
    };
    bound(ANCHOR.forwards, before, after);
    bound(ANCHOR.backwards, after, before);
  }

  count({ minSkip, maxSkip }: SkipRange, direction: Direction): number {
    const { kernel, anchorsAt, anchorCount } = this;
    let total = 0;
    for (const backwards of senses(direction)) {
      total += this.countsUnseen
        ? kernel.count(anchorsAt, anchorCount, minSkip, maxSkip, backwards)
        : kernel.collect(anchorsAt, anchorCount, minSkip, maxSkip, backwards, 0);
    }
    return total;
  }

  /** The keys of all the hits at these skips, in order. */
  collect(skips: SkipRange, direction: Direction): Float64Array {
    return this.gather(skips, direction).sort();
  }

  /** The same keys, in no order. */
  gather(skips: SkipRange, direction: Direction): Float64Array {
    return joinKeys(senses(direction).flatMap((backwards) => this.gatherOneWay(skips, backwards)));
  }

  /** How many skips should hold about `hits` hits. */
  skipsFor(hits: number, direction: Direction): number {
    const perSkip = this.anchorCount * this.chancePerAnchor * senses(direction).length;
    return Math.ceil(Math.min(hits, LEAST_CAPACITY / 2) / perSkip) || 1;
  }

  private gatherOneWay({ minSkip, maxSkip }: SkipRange, backwards: boolean): Float64Array[] {
    const found = this.kernel.collect(
      this.anchorsAt,
      this.anchorCount,
      minSkip,
      maxSkip,
      backwards,
      this.capacity,
    );
    if (found <= this.capacity) return [new Float64Array(this.memory, this.outputAt, found).slice()];
    const middle = (minSkip + maxSkip) >> 1;
    return [
      ...this.gatherOneWay({ minSkip, maxSkip: middle }, backwards),
      ...this.gatherOneWay({ minSkip: middle + 1, maxSkip }, backwards),
    ];
  }

  private anchors(): Int32Array {
    return new Int32Array(this.memory, this.anchorsAt, this.anchorCount * ANCHOR.size);
  }

  private placeAnchors(positions: Int32Array, share: Share): void {
    const anchors = new Int32Array(this.memory, this.anchorsAt);
    let count = 0;
    for (
      let run = share.index * ANCHORS_PER_TURN;
      run < positions.length;
      run += share.of * ANCHORS_PER_TURN
    ) {
      const end = Math.min(positions.length, run + ANCHORS_PER_TURN);
      for (let index = run; index < end; index++)
        anchors[count++ * ANCHOR.size + ANCHOR.position] = positions[index];
    }
    this.anchorCount = count;
  }

  private fillPlane({ places: positions, stride }: Letter, planeAt: number, copyBytes: number): void {
    const bytes = new Uint8Array(this.memory, planeAt, copyBytes).fill(0);
    const rowBits = this.rowBits(stride);
    for (let index = 0; index < positions.length; index++) {
      const bit = bitOf(positions[index], stride, rowBits);
      bytes[bit >> 3] |= 1 << (bit & 7);
    }
    this.kernel.shiftCopies(planeAt, copyBytes);
  }

  private pointAnchors(slot: number, stride: number, planeAt: number, copyBytes: number): void {
    const anchors = this.anchors();
    const rowBits = this.rowBits(stride);
    for (let anchor = 0; anchor < anchors.length; anchor += ANCHOR.size) {
      const bit = bitOf(anchors[anchor + ANCHOR.position], stride, rowBits);
      anchors[anchor + ANCHOR.planes + slot] = planeAt + (bit & 7) * copyBytes + (bit >> 3);
    }
  }

  private rowBits(stride: number): number {
    return Math.ceil(this.letters.length / Math.abs(stride));
  }
}

function bitOf(position: number, stride: number, rowBits: number): number {
  const rows = stride < 0 ? -stride : stride;
  const column = (position / rows) | 0;
  return (
    PADDING_BYTES * 8 + (position - column * rows) * rowBits + (stride > 0 ? column : rowBits - 1 - column)
  );
}

/** Whether to read backwards, for each pass that a direction needs. */
const senses = (direction: Direction): boolean[] =>
  direction === 'both' ? [false, true] : [direction === 'backwards'];
