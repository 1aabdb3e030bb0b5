import { hebrewNumeral } from '../references/hebrew-numerals.ts';
import { fold } from '../text/fold.ts';
import { lettersOf } from '../text/letters.ts';
import { punctuatedNumeral } from './hebrew-numbers.ts';

export interface HebrewDate {
  day: number;
  /** Its name in Hebrew. */
  month: string;
  year?: number;
}

/** The spellings of the 1994 experiment, and how each month is written in Latin letters or otherwise. */
const MONTHS: [string, RegExp][] = [
  ['תשרי', /^tishre?i$/],
  ['חשון', /^(mar)?(c?h|kh)esh[vw]an$|^(מר)?חשוו?נ$/],
  ['כסלו', /^kisle[vw]$|^כסליו$/],
  ['טבת', /^te[vb]eth?$/],
  ['שבט', /^she?[vb]at$/],
  ['אדר', /^adar$/],
  ['אדר א', /^adar(i|1)$|^אדרראשונ$/],
  ['אדר ב', /^adar(ii|2)$|^אדרשני$/],
  ['ניסן', /^niss?an$/],
  ['איר', /^iy{1,2}ar$|^אייר$/],
  ['סיון', /^si[vw]an$|^סיוונ$/],
  ['תמוז', /^tamm?uz$/],
  ['אב', /^a[vb]$/],
  ['אלול', /^elul$/],
];

function monthNamed(name: string): string | undefined {
  const typed = fold(name).replace(/[\s']/g, '');
  return MONTHS.find(([hebrew, others]) => lettersOf(hebrew).join('') === typed || others.test(typed))?.[0];
}

function fromCivilDate(iso: string): HebrewDate | undefined {
  const date = new Date(`${iso}T12:00:00Z`);
  if (Number.isNaN(date.getTime()) || !date.toISOString().startsWith(iso)) return undefined;
  const format = new Intl.DateTimeFormat('en-u-ca-hebrew', {
    timeZone: 'UTC',
    day: 'numeric',
    month: 'long',
    year: 'numeric',
  });
  const parts = Object.fromEntries(format.formatToParts(date).map(({ type, value }) => [type, value]));
  const month = monthNamed(parts.month);
  return month ? { day: Number(parts.day), month, year: Number(parts.year) } : undefined;
}

/** Reads `2026-12-20` (Gregorian, by daylight) or `10 Tevet`, with a Hebrew year or without. */
export function readHebrewDate(input: string): HebrewDate | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(input.trim())) return fromCivilDate(input.trim());
  const match: (string | undefined)[] | null = /^(\d\d?)\s+(.+?)(?:\s+([1-9]\d{3}))?$/.exec(input.trim());
  const [day, month] = [Number(match?.[1]), monthNamed(match?.[2] ?? '')];
  if (!month || day < 1 || day > 30) return undefined;
  return { day, month, year: match?.[3] ? Number(match[3]) : undefined };
}

export function formatHebrewDate({ day, month, year }: HebrewDate): string {
  return [punctuatedNumeral(day), `ב${month}`, year && punctuatedNumeral(year)].filter(Boolean).join(' ');
}

/** The three usual ways to write a day and month, as bare letters. The 15th and 16th have two numerals each. */
export function dateSpellings({ day, month }: HebrewDate): string[] {
  const others: Partial<Record<number, string[]>> = { 15: ['יה'], 16: ['יו'] };
  const name = month.replace(' ', '');
  return [hebrewNumeral(day), ...(others[day] ?? [])].flatMap((numeral) => [
    numeral + name,
    `${numeral}ב${name}`,
    `ב${numeral}${name}`,
  ]);
}
