import { hitKey } from './hits.ts';
import { ANCHOR, type Kernel } from './kernel.ts';

/** The kernel for browsers without WebAssembly SIMD: the same planes, 32 skips at a time. */
export class PortableKernel implements Kernel {
  readonly base = 0;
  private memory = new DataView(new ArrayBuffer(0));
  private word = { textAt: 0, checksAt: 0, checkCount: 0, before: 0, after: 0, outputAt: 0 };

  reserve(bytes: number): ArrayBuffer {
    if (bytes > this.memory.byteLength) {
      const grown = new Uint8Array(bytes);
      grown.set(new Uint8Array(this.memory.buffer));
      this.memory = new DataView(grown.buffer);
    }
    return this.memory.buffer;
  }

  shiftCopies(planeAt: number, copyBytes: number): void {
    const { memory } = this;
    for (let at = planeAt; at < planeAt + copyBytes; at += 4) {
      const here = memory.getInt32(at, true);
      const next = memory.getInt32(at + 4, true);
      for (let shift = 1; shift < 8; shift++) {
        memory.setInt32(at + shift * copyBytes, (here >>> shift) | (next << (32 - shift)), true);
      }
    }
  }

  setWord(
    textAt: number,
    checksAt: number,
    checkCount: number,
    before: number,
    after: number,
    outputAt: number,
  ): void {
    this.word = { textAt, checksAt, checkCount, before, after, outputAt };
  }

  count(
    anchorsAt: number,
    anchorCount: number,
    minSkip: number,
    maxSkip: number,
    backwards: boolean,
  ): number {
    return this.collect(anchorsAt, anchorCount, minSkip, maxSkip, backwards, 0);
  }

  collect(
    anchorsAt: number,
    anchorCount: number,
    minSkip: number,
    maxSkip: number,
    backwards: boolean,
    capacity: number,
  ): number {
    const { memory } = this;
    const anchors = new Int32Array(memory.buffer, anchorsAt, anchorCount * ANCHOR.size);
    const bounds = backwards ? ANCHOR.backwards : ANCHOR.forwards;
    let total = 0;
    for (let anchor = 0; anchor < anchors.length; anchor += ANCHOR.size) {
      const least = Math.max(minSkip, anchors[anchor + bounds]);
      const most = Math.min(maxSkip, anchors[anchor + bounds + 1]);
      if (least > most) continue;
      const first = backwards ? -most : least;
      const last = backwards ? -least : most;
      const position = anchors[anchor + ANCHOR.position];
      const [a, b, c, d] = [anchors[anchor], anchors[anchor + 1], anchors[anchor + 2], anchors[anchor + 3]];
      for (let byte = first >> 3; byte <= last >> 3; byte += 4) {
        let bits = memory.getInt32(a + byte, true) & memory.getInt32(b + byte, true);
        bits &= memory.getInt32(c + byte, true) & memory.getInt32(d + byte, true);
        for (; bits; bits &= bits - 1) {
          const skip = byte * 8 + 31 - Math.clz32(bits & -bits);
          if (skip < first || skip > last || !this.spellsRest(position, skip)) continue;
          if (total < capacity) this.write(total, position, skip);
          total++;
        }
      }
    }
    return total;
  }

  private spellsRest(position: number, skip: number): boolean {
    const { memory, word } = this;
    for (let check = word.checksAt; check < word.checksAt + word.checkCount * 8; check += 8) {
      const letter = memory.getUint16(
        word.textAt + (position + memory.getInt32(check, true) * skip) * 2,
        true,
      );
      if (letter !== memory.getInt32(check + 4, true)) return false;
    }
    return true;
  }

  private write(index: number, position: number, skip: number): void {
    const { before, after, outputAt } = this.word;
    const lowest = skip > 0 ? position - before * skip : position + after * skip;
    this.memory.setFloat64(outputAt + index * 8, hitKey(Math.abs(skip), lowest, skip < 0), true);
  }
}
