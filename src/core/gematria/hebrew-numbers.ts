import { hebrewNumeral } from '../references/hebrew-numerals.ts';

export const LARGEST_SPELLED = 999_999;

/** As dates and years are written: 5787 is ה׳תשפ״ז. Takes 1 to `LARGEST_SPELLED`. */
export function punctuatedNumeral(value: number): string {
  const [thousands, rest] = [Math.floor(value / 1000), value % 1000];
  const lead = thousands ? `${hebrewNumeral(thousands)}׳` : '';
  // Without the word, a round thousand would read as a unit.
  if (!rest) return `${lead} אלפים`;
  const letters = hebrewNumeral(rest);
  return lead + (letters.length > 1 ? letters.replace(/.$/, '״$&') : `${letters}׳`);
}

export type Gender = 'masculine' | 'feminine';

const UNITS: Record<Gender, string[]> = {
  masculine: ' אחד שנים שלשה ארבעה חמשה ששה שבעה שמנה תשעה עשרה'.split(' '),
  feminine: ' אחת שתים שלש ארבע חמש שש שבע שמנה תשע עשר'.split(' '),
};
const TENS = '  עשרים שלשים ארבעים חמשים ששים שבעים שמנים תשעים'.split(' ');

function belowHundred(value: number, gender: Gender): string[] {
  if (value <= 10) return [UNITS[gender][value]];
  if (value < 20) return [`${UNITS[gender][value - 10]} ${gender === 'masculine' ? 'עשר' : 'עשרה'}`];
  return [TENS[Math.floor(value / 10)], UNITS[gender][value % 10]];
}

const hundreds = (count: number): string => ['', 'מאה', 'מאתים'][count] ?? `${UNITS.feminine[count]} מאות`;

function thousands(count: number): string {
  if (count < 3) return ['', 'אלף', 'אלפים'][count];
  return count <= 10
    ? `${UNITS.masculine[count].replace(/ה$/, 'ת')} אלפים`
    : `${hebrewWords(count, 'masculine')} אלף`;
}

/** In the Bible's shorter spelling, largest part first. Takes 1 to `LARGEST_SPELLED`. */
export function hebrewWords(value: number, gender: Gender): string {
  const parts = [
    thousands(Math.floor(value / 1000)),
    hundreds(Math.floor(value / 100) % 10),
    ...belowHundred(value % 100, gender),
  ];
  return parts.filter(Boolean).join(' ו');
}
