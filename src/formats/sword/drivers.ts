/** The files in which SWORD keeps a module's entries. All numbers are little-endian. */
import { unzlibSync } from 'fflate';
import { importProblems } from '../import/problems.ts';
import { MAX_FILE_BYTES } from '../zip.ts';

/** A file of a module. Reading past its end is reported as damage. */
export class DataFile {
  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
  ) {}

  slice(from: number, size: number): Uint8Array {
    if (from + size > this.bytes.length) throw importProblems.damagedPart(this.name);
    return this.bytes.subarray(from, from + size);
  }

  number(at: number, size = 4): number {
    return this.slice(at, size).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  /** How many records of a size it holds. */
  count(recordSize: number): number {
    if (this.bytes.length % recordSize) throw importProblems.damagedPart(this.name);
    return this.bytes.length / recordSize;
  }
}

/** Gives the module's file that ends so, or throws. */
export type OpenFile = (ending: string) => DataFile;
export type Unpack = (packed: Uint8Array) => Uint8Array;

/** The LZSS of SWORD: a ring of 4,096 bytes that starts as spaces, and matches of 3 to 18 bytes. */
export function unpackLzss(packed: Uint8Array): Uint8Array {
  const ring = new Uint8Array(4096).fill(32);
  const out = new Uint8Array(packed.length * 9);
  let [at, end] = [0, 0];
  const put = (byte: number): number => (ring[(4078 + end) & 4095] = out[end++] = byte);
  while (at < packed.length) {
    const flags = packed[at++];
    for (let bit = 0; bit < 8 && at < packed.length; bit++) {
      if (flags & (1 << bit)) put(packed[at++]);
      else {
        const [low, high] = [packed[at++], packed[at++]];
        for (let step = 0; step < (high & 15) + 3; step++)
          put(ring[((low | ((high & 240) << 4)) + step) & 4095]);
      }
    }
  }
  return out.subarray(0, end);
}

export const UNPACKERS = new Map<string, Unpack>([
  ['ZIP', (packed) => unzlibSync(packed)],
  ['LZSS', unpackLzss],
]);

/** Unpacks each block once. A block's record starts with its offset and its packed size. */
function blocksOf(
  index: DataFile,
  recordSize: number,
  data: DataFile,
  unpack: Unpack,
): (block: number) => DataFile {
  const blocks = new Map<number, DataFile>();
  let total = 0;
  return (block) => {
    const known = blocks.get(block);
    if (known) return known;
    const packed = data.slice(index.number(block * recordSize), index.number(block * recordSize + 4));
    let file;
    try {
      file = new DataFile(data.name, unpack(packed));
    } catch {
      throw importProblems.damagedPart(data.name);
    }
    if ((total += file.bytes.length) > MAX_FILE_BYTES) throw importProblems.fileTooLarge();
    blocks.set(block, file);
    return file;
  };
}

export interface VerseEntry {
  /** Verses that share one entry have the same place. */
  place: string;
  bytes: Uint8Array;
}

/** The entries of one testament, by their index. `declaredWidth` is the bytes of an entry's size: 2 or 4. */
export function verseEntries(
  open: OpenFile,
  expected: number,
  declaredWidth: number,
  unpack?: Unpack,
): (index: number) => VerseEntry | undefined {
  const index = open(unpack ? 'zv' : '.vss');
  const placeSize = unpack ? 8 : 4;
  // Some published modules name the wrong driver, so an index that is exactly full decides.
  const width = [2, 4].find((size) => index.bytes.length === expected * (placeSize + size)) ?? declaredWidth;
  const recordSize = placeSize + width;
  const count = index.count(recordSize);
  const raw = unpack ? undefined : open('');
  const blockAt = unpack && blocksOf(open('zs'), 12, open('zz'), unpack);
  return (entry) => {
    const end = (entry + 1) * recordSize;
    const size = entry < count ? index.number(end - width, width) : 0;
    if (!size) return undefined;
    const [block, from] = [unpack ? index.number(end - recordSize) : 0, index.number(end - width - 4)];
    const file = (blockAt?.(block) ?? raw) as DataFile;
    return { place: `${block} ${from}`, bytes: file.slice(from, size) };
  };
}

export interface KeyedEntry {
  key: Uint8Array;
  bytes: Uint8Array;
}

/** The entries of a dictionary. After its key, each has its text, a link, or its place in a packed block. */
export function keyedEntries(open: OpenFile, width: number, unpack?: Unpack): KeyedEntry[] {
  const [index, data] = [open('.idx'), open('.dat')];
  const blockAt = unpack && blocksOf(open('.zdx'), 8, open('.zdt'), unpack);
  return Array.from({ length: index.count(4 + width) }, (_, entry) => {
    const at = entry * (4 + width);
    const record = data.slice(index.number(at), index.number(at + 4, width));
    const key = record.subarray(0, record.indexOf(10) + 1);
    const rest = new DataFile(data.name, record.subarray(key.length));
    const isLink = String.fromCharCode(...rest.bytes.subarray(0, 5)) === '@LINK';
    if (!blockAt || isLink || !key.length) return { key, bytes: rest.bytes };
    const [block, place] = [blockAt(rest.number(0)), 4 + rest.number(4) * 8];
    return { key, bytes: block.slice(block.number(place), block.number(place + 4)) };
  });
}
