const [ONES, TENS, HUNDREDS] = ['אבגדהוזחט', 'יכלמנסעפצ', 'קרשת'];

/** A number as chapters and verses are written: 15 and 16 avoid the letters of the divine name. */
export function hebrewNumeral(value: number): string {
  if (value < 1 || value > 999) return String(value);
  if (value >= 500) return `ת${hebrewNumeral(value - 400)}`;
  const rest = value % 100;
  const avoidsName = rest === 15 || rest === 16;
  const tens = avoidsName ? `ט${ONES[rest - 10]}` : TENS.charAt(Math.floor(rest / 10) - 1);
  return (
    HUNDREDS.charAt(Math.floor(value / 100) - 1) + tens + (avoidsName ? '' : ONES.charAt((rest % 10) - 1))
  );
}

const MOST_VERSES = 176;
const VALUES = new Map(Array.from({ length: MOST_VERSES }, (_, at) => [hebrewNumeral(at + 1), at + 1]));

/** The chapter or verse that some letters stand for. Letters in another order are a word, not a number. */
export const readHebrewNumeral = (letters: string): number | undefined =>
  VALUES.get(letters.replace(/['"׳״]/g, ''));
