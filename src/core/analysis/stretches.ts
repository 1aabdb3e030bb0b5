import { withRoom } from '../growing.ts';
import type { Span } from '../text/types.ts';
import type { Reading } from './reading.ts';

/** A growing list of stretches of a reading. */
export class Stretches {
  count = 0;
  private edges = new Int32Array(1024);

  add(from: number, to: number): void {
    if (this.count * 2 === this.edges.length) this.edges = withRoom(this.edges, this.edges.length);
    this.edges[this.count * 2] = from;
    this.edges[this.count++ * 2 + 1] = to;
  }

  from(index: number): number {
    return this.edges[index * 2];
  }

  to(index: number): number {
    return this.edges[index * 2 + 1];
  }

  at(index: number): Span {
    return { from: this.from(index), to: this.to(index) };
  }
}

/** How a hit may lie among the words: be whole words, stay inside one word, or pay spaces no heed. */
export type Fit = 'whole' | 'inside' | 'across';

export function fitTest(reading: Reading, fit: Fit): (from: number, to: number) => boolean {
  if (fit === 'across') return () => true;
  const edges = reading.wordEdges();
  if (fit === 'whole') return (from, to) => edges[from] === 1 && edges[to] === 1;
  return (from, to) => {
    for (let at = from + 1; at < to; at++) if (edges[at]) return false;
    return true;
  };
}

/** Where the stretches start that no hit may leave: words, or else columns and the barriers between them. */
export function segmentStarts(reading: Reading, fit: Fit): Uint32Array {
  if (fit !== 'across') return reading.starts('word');
  const starts = [0];
  const { codes, barrier } = reading;
  for (
    let at = reading.course.columns ? codes.indexOf(barrier) : -1;
    at >= 0;
    at = codes.indexOf(barrier, at + 1)
  ) {
    starts.push(at, at + 1);
  }
  starts.push(reading.length);
  return new Uint32Array(starts);
}
