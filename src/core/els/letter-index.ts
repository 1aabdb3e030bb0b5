import { countLetters } from './expected.ts';

/** Where each letter of a text stands. */
export class LetterIndex {
  readonly length: number;
  readonly counts: Uint32Array;
  private readonly starts: Uint32Array;
  private readonly positions: Int32Array;

  private readonly surroundings = new Map<string, Int32Array>();

  constructor(codes: Uint16Array, alphabetSize: number) {
    this.length = codes.length;
    this.counts = countLetters(codes, alphabetSize);
    this.starts = new Uint32Array(alphabetSize + 1);
    this.counts.forEach((count, code) => (this.starts[code + 1] = this.starts[code] + count));
    const next = this.starts.slice();
    const positions = (this.positions = new Int32Array(codes.length));
    for (let position = 0; position < codes.length; position++) positions[next[codes[position]]++] = position;
  }

  /** In ascending order. */
  of(code: number): Int32Array {
    return this.positions.subarray(this.starts[code], this.starts[code + 1]);
  }

  /** The positions at most `reach` from the letter, in ascending order. */
  near(code: number, reach: number): Int32Array {
    if (!reach) return this.of(code);
    let near = this.surroundings.get(`${code} ${reach}`);
    if (!near) {
      const positions: number[] = [];
      for (const own of this.of(code)) {
        const first = Math.max(own - reach, (positions.at(-1) ?? -1) + 1);
        for (let position = first; position <= Math.min(own + reach, this.length - 1); position++)
          positions.push(position);
      }
      this.surroundings.set(`${code} ${reach}`, (near = new Int32Array(positions)));
    }
    return near;
  }
}
