/** The inner loops of the search, over a memory that planes.ts fills. Arguments named `...At` are byte addresses. */
export interface Kernel {
  /** Grows the memory to hold `bytes` after `base`, keeping what is in it. */
  reserve(bytes: number): ArrayBuffer;
  /** The first free address, a multiple of 64. */
  readonly base: number;
  /** Fills copies 1 to 7 of a plane, each moved down by that many bits. */
  shiftCopies(planeAt: number, copyBytes: number): void;
  setWord(
    textAt: number,
    checksAt: number,
    checkCount: number,
    before: number,
    after: number,
    outputAt: number,
  ): void;
  /** Counts the hits of a word of at most four letters. */
  count(anchorsAt: number, anchorCount: number, minSkip: number, maxSkip: number, backwards: boolean): number;
  /** Counts the hits of any word, and writes the keys of the first `capacity` that it meets. */
  collect(
    anchorsAt: number,
    anchorCount: number,
    minSkip: number,
    maxSkip: number,
    backwards: boolean,
    capacity: number,
  ): number;
}

/** An anchor is nine 32-bit numbers: these are their places. Each direction has a least and a most skip. */
export const ANCHOR = { planes: 0, position: 4, forwards: 5, backwards: 7, size: 9 } as const;
export const PLANE_COUNT = 4;

interface SimdExports extends Omit<Kernel, 'reserve' | 'base'> {
  memory: WebAssembly.Memory;
  heapBase: () => number;
}

const PAGE_BYTES = 65_536;

/** Wraps an instance of workers/kernel/els.ts. */
export function simdKernel(instance: WebAssembly.Instance): Kernel {
  const { memory, heapBase, ...loops } = instance.exports as unknown as SimdExports;
  const base = Math.ceil(heapBase() / 64) * 64;
  return {
    ...loops,
    base,
    reserve(bytes) {
      const missing = base + bytes - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return memory.buffer;
    },
  };
}
