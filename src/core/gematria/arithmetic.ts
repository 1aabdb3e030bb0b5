/** The sum of the digits, then the sum of that sum's digits, down to one digit: 463 gives 13 and 4. */
export function digitSums(value: number): number[] {
  if (value < 10) return [];
  const sum = Array.from(String(value), Number).reduce((a, b) => a + b);
  return [sum, ...digitSums(sum)];
}

/** In ascending order, with repeats. 0 and 1 have none. */
export function primeFactors(value: number): number[] {
  const factors: number[] = [];
  let rest = value;
  for (let divisor = 2; divisor * divisor <= rest; divisor += divisor === 2 ? 1 : 2) {
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  }
  return rest > 1 ? [...factors, rest] : factors;
}

/** Trial division takes a few milliseconds here, and a letter sum never comes near it. */
export const LARGEST_VALUE = 999_999_999_999;
