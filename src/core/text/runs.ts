import type { Mark, Span } from './types.ts';

/** A stretch of a unit in which nothing starts or ends. The last run may be empty, to carry closing marks. */
export interface Run extends Span {
  /** The marks that end where this run starts, such as a qere after its ketiv. */
  closed: Mark[];
  /** The marks that cover nothing and stand at its start. */
  points: Mark[];
  /** The marks that cover it. */
  covering: Mark[];
}

/** Cuts part of a unit at the edges of its marks, so that it can be set without nesting. */
export function cutIntoRuns(part: Span, unitLength: number, marks: readonly Mark[]): Run[] {
  const edges = marks.flatMap(({ from, to }) => [from, to]).filter((at) => at > part.from && at < part.to);
  const cuts = [...new Set([part.from, ...edges, part.to])].sort((a, b) => a - b);
  return cuts.map((from, index) => {
    const to = cuts.at(index + 1) ?? from;
    // A mark at the cut between two halves belongs to the second.
    const ownsPoints = from < part.to || from === unitLength;
    return {
      from,
      to,
      closed: marks.filter((mark) => mark.from < mark.to && mark.to === from && from > part.from),
      points: marks.filter((mark) => mark.from === mark.to && mark.from === from && ownsPoints),
      covering: marks.filter((mark) => mark.from <= from && mark.to >= to && from < to),
    };
  });
}
