import { countLetters } from './expected.ts';

/** Where each letter of a text stands. */
export class LetterIndex {
  readonly length: number;
  readonly counts: Uint32Array;
  private readonly starts: Uint32Array;
  private readonly positions: Int32Array;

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
}
