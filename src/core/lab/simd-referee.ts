import { ROW_WIDTHS, rowWidth, squaredDistance } from './cylinder.ts';
import { UNMOVED, type Perturbed } from './perturbed.ts';
import type { Referee } from './proximity.ts';

/** The kernel counts in 32-bit floats, which divide positions exactly only so far. */
export const MOST_SIMD_LETTERS = 2_000_000;

/** A sequence's lowest position, skip and domain; then, for its ten widths: each, its inverse, and its own f². */
const RECORD = { widths: 4, inverses: 16, spreads: 28, size: 40 };
const PAIR_BYTES = 16;
/** Far wider than the rounding of 32-bit sums. A closer call is left to the exact sum. */
const MARGIN = 1e-4;

interface Exports {
  memory: WebAssembly.Memory;
  heapBase: () => number;
  setWords: (lengthA: number, lengthB: number, scratchAt: number) => void;
  closeness: (aAt: number, aCount: number, bAt: number, bCount: number) => number;
  compare: (aAt: number, aCount: number, bAt: number, bCount: number, below: number, above: number) => number;
}

interface Table {
  records: Float32Array;
  /** Each triple's first record. */
  firsts: number[];
  most: number;
}

function tableOf(word: Perturbed): Table {
  const firsts = [0];
  for (const sequences of word) firsts.push(firsts[firsts.length - 1] + sequences.length);
  const records = new Float32Array(firsts[word.length] * RECORD.size);
  let at = 0;
  for (const sequences of word) {
    for (const { lowest, size, first, last } of sequences) {
      records[at] = lowest;
      records[at + 1] = size;
      records[at + 2] = first;
      records[at + 3] = last;
      for (let index = 0; index < ROW_WIDTHS; index++) {
        const width = rowWidth(size, index + 1);
        records[at + RECORD.widths + index] = width || 1;
        records[at + RECORD.inverses + index] = 1 / (width || 1);
        // An endless distance drops a width of 0 from the sum.
        records[at + RECORD.spreads + index] = width ? squaredDistance(size, width) : Infinity;
      }
      at += RECORD.size;
    }
  }
  return { records, firsts, most: Math.max(...word.map(({ length }) => length)) };
}

/** Wraps an instance of workers/kernel/proximity.ts. */
export function simdReferee(instance: WebAssembly.Instance): Referee {
  const kernel = instance.exports as unknown as Exports;
  const tables = new WeakMap<Perturbed, Table>();
  const table = (word: Perturbed): Table =>
    tables.get(word) ?? (tables.set(word, tableOf(word)).get(word) as Table);

  return (a, b) => {
    const [tableA, tableB] = [table(a), table(b)];
    const aAt = Math.ceil(kernel.heapBase() / 64) * 64;
    const bAt = aAt + tableA.records.byteLength;
    const scratchAt = bAt + tableB.records.byteLength;
    const missing = scratchAt + tableA.most * tableB.most * PAIR_BYTES - kernel.memory.buffer.byteLength;
    if (missing > 0) kernel.memory.grow(Math.ceil(missing / 65_536));
    new Float32Array(kernel.memory.buffer, aAt).set(tableA.records);
    new Float32Array(kernel.memory.buffer, bAt).set(tableB.records);
    kernel.setWords(a[UNMOVED][0].length, b[UNMOVED][0].length, scratchAt);

    const inA = (triple: number): number => aAt + tableA.firsts[triple] * RECORD.size * 4;
    const inB = (triple: number): number => bAt + tableB.firsts[triple] * RECORD.size * 4;
    const unmoved = kernel.closeness(inA(UNMOVED), a[UNMOVED].length, inB(UNMOVED), b[UNMOVED].length);
    return (triple) =>
      kernel.compare(
        inA(triple),
        a[triple].length,
        inB(triple),
        b[triple].length,
        unmoved * (1 - MARGIN),
        unmoved * (1 + MARGIN),
      );
  };
}
