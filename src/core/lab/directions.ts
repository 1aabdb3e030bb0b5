export const SLANTS = ['horizontal', 'vertical', 'diagonal'] as const;
export type Slant = (typeof SLANTS)[number];
export const MOST_STEP = 20;

/** From one letter of a word to the next, in the matrix. */
export interface Stride {
  rows: number;
  columns: number;
  skip: number;
}

const UNIT_STRIDES: Record<Slant, number[][]> = {
  horizontal: [[0, 1]],
  vertical: [[1, 0]],
  diagonal: [
    [1, 1],
    [1, -1],
  ],
};

/** Both ways along the given slants, with letters 1 to `mostStep` cells apart. No skip comes twice. */
export function stridesOf(width: number, slants: readonly Slant[], mostStep: number): Stride[] {
  const strides = new Map<number, Stride>();
  for (let step = 1; step <= mostStep; step++) {
    for (const [down, across] of slants.flatMap((slant) => UNIT_STRIDES[slant])) {
      for (const size of [step, -step]) {
        const skip = (down * width + across) * size;
        if (skip && !strides.has(skip))
          strides.set(skip, { rows: down * size, columns: across * size, skip });
      }
    }
  }
  return [...strides.values()];
}

export const slantOf = ({ rows, columns }: Stride): Slant =>
  !rows ? 'horizontal' : !columns ? 'vertical' : 'diagonal';
