import { Random } from '../random.ts';

/** What P1 and P2 need to know of some values of c. */
export interface Tally {
  count: number;
  /** How many are at most 0.2. */
  small: number;
  /** The sum of -ln c. */
  surprise: number;
}

const SMALL = 0.2;

export function tally(values: readonly number[]): Tally {
  return {
    count: values.length,
    small: values.filter((c) => c <= SMALL).length,
    surprise: values.reduce((sum, c) => sum - Math.log(c), 0),
  };
}

/** P1: the chance of at least so many small values, if each were small one time in five. */
export function binomialTail({ count, small }: Pick<Tally, 'count' | 'small'>): number {
  let sum = 0;
  // Terms are kept as logarithms, since those of a long list would underflow.
  for (let taken = 0, logTerm = count * Math.log(1 - SMALL); taken <= count; taken++) {
    if (taken >= small) sum += Math.exp(logTerm);
    logTerm += Math.log(((count - taken) * SMALL) / ((taken + 1) * (1 - SMALL)));
  }
  return Math.min(1, sum);
}

/** P2: the chance of so small a product, if the values were uniform and independent. */
export function productTail({ count, surprise }: Pick<Tally, 'count' | 'surprise'>): number {
  let sum = count ? 0 : 1;
  for (let term = 0, logTerm = -surprise; term < count; logTerm += Math.log(surprise / ++term))
    sum += Math.exp(logTerm);
  return Math.min(1, sum);
}

/** P1 to P4, from the tallies of all names and of those without the title Rabbi. */
export const fourFigures = (all: Tally, untitled: Tally): number[] =>
  [all, untitled].flatMap((one) => [binomialTail(one), productTail(one)]);

/** For the names of each row against the dates of each row: both tallies, as six numbers. */
export interface PairingTable {
  rows: number;
  cells: Float64Array;
}

const CELL = 6;

export function pairingTable(
  rows: number,
  talliesOf: (names: number, dates: number) => [Tally, Tally],
): PairingTable {
  const cells = new Float64Array(rows * rows * CELL);
  for (let cell = 0; cell < rows * rows; cell++) {
    const tallies = talliesOf(Math.floor(cell / rows), cell % rows);
    cells.set(
      tallies.flatMap(({ count, small, surprise }) => [count, small, surprise]),
      cell * CELL,
    );
  }
  return { rows, cells };
}

/** Equal figures may differ in their last digits, by the order of their sums. */
const TIE = 1 + 1e-9;

/** For any number of pairs, the least count and surprise that give a P as small as the true pairing's. */
function thresholds(p1: number, p2: number): (count: number) => Omit<Tally, 'count'> {
  const known: Omit<Tally, 'count'>[] = [];
  const find = (count: number): Omit<Tally, 'count'> => {
    let small = 0;
    while (small <= count && binomialTail({ count, small }) > p1 * TIE) small++;
    if (p2 * TIE >= 1) return { small, surprise: 0 };
    // No c is under 1/125, so no surprise reaches 5 a pair.
    let [low, high] = [0, 5 * count + 1];
    for (let round = 0; round < 60; round++) {
      const middle = (low + high) / 2;
      if (productTail({ count, surprise: middle }) > p2 * TIE) low = middle;
      else high = middle;
    }
    return { small, surprise: high };
  };
  return (count) => (known[count] ??= find(count));
}

export const PAIRINGS_PER_BATCH = 10_000;

export interface Race {
  /** How many random pairings did as well as the true one, for P1 to P4. */
  asGood: number[];
  /** P2 of the first pairings, for a histogram. */
  sample: number[];
}

const SAMPLE_PER_BATCH = 20;

/** Runs batches `from` up to `to` of `count` random pairings in all. Each batch has its own stream of the seed. */
export function racePairings(
  { rows, cells }: PairingTable,
  p: number[],
  seed: number,
  count: number,
  batches: { from: number; to: number },
): Race {
  const [forAll, forUntitled] = [thresholds(p[0], p[1]), thresholds(p[2], p[3])];
  const race: Race = { asGood: [0, 0, 0, 0], sample: [] };
  const sampled = Math.max(SAMPLE_PER_BATCH, Math.ceil((2000 * PAIRINGS_PER_BATCH) / count));
  for (let batch = batches.from; batch < batches.to; batch++) {
    const random = new Random(seed, batch);
    const dates = Int32Array.from({ length: rows }, (_, row) => row);
    const size = Math.min(PAIRINGS_PER_BATCH, count - batch * PAIRINGS_PER_BATCH);
    for (let trial = 0; trial < size; trial++) {
      random.shuffle(dates);
      let pairs = 0,
        small = 0,
        surprise = 0,
        untitledPairs = 0,
        untitledSmall = 0,
        untitledSurprise = 0;
      for (let row = 0; row < rows; row++) {
        const at = (row * rows + dates[row]) * CELL;
        pairs += cells[at];
        small += cells[at + 1];
        surprise += cells[at + 2];
        untitledPairs += cells[at + 3];
        untitledSmall += cells[at + 4];
        untitledSurprise += cells[at + 5];
      }
      const all = forAll(pairs | 0);
      const untitled = forUntitled(untitledPairs | 0);
      if (small >= all.small) race.asGood[0]++;
      if (surprise >= all.surprise) race.asGood[1]++;
      if (untitledSmall >= untitled.small) race.asGood[2]++;
      if (untitledSurprise >= untitled.surprise) race.asGood[3]++;
      if (trial < sampled) race.sample.push(productTail({ count: pairs, surprise }));
    }
  }
  return race;
}
