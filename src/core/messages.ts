/**
 * Every word that a user reads is declared with `defineMessages` or `defineProblems`, in English, beside the
 * code that shows it, so that it loads with its screen. app/messages/catalogue.ts joins the areas into one type.
 */
export type Message = string | ((...args: never[]) => string);
export type Area = Record<string, Message>;

export interface Language {
  /** A BCP 47 tag, for numbers and plurals. */
  tag: string;
  areas: Partial<Record<string, Area>>;
}

const ENGLISH: Language = { tag: 'en', areas: {} };
let currentLanguage = (): Language => ENGLISH;

/** `source` is asked at every look-up, so a reactive one redraws the screen when it changes. */
export function setLanguageSource(source: () => Language): void {
  currentLanguage = source;
}

export function languageTag(): string {
  return currentLanguage().tag;
}

export function translation(area: string, key: string): Message | undefined {
  return currentLanguage().areas[area]?.[key];
}

export function defineMessages<English extends Area>(area: string, english: English): Readonly<English> {
  return new Proxy(english, { get: (_, key: string) => translation(area, key) ?? english[key] });
}

const numberFormats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, fractionDigits = 0): string {
  const key = `${languageTag()} ${fractionDigits}`;
  let format = numberFormats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(languageTag(), { maximumFractionDigits: fractionDigits });
    numberFormats.set(key, format);
  }
  return format.format(value);
}

export function formatBytes(bytes: number): string {
  const [unit, size] =
    bytes >= 1e9 ? ['gigabyte', 1e9] : bytes >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
  return (bytes / size).toLocaleString(languageTag(), { style: 'unit', unit, maximumFractionDigits: 1 });
}

export const formatMoment = (time: number): string =>
  new Date(time).toLocaleString(languageTag(), { dateStyle: 'medium', timeStyle: 'short' });

/** Keeps a word's own direction from turning the sentence around it. */
export const isolated = (word: string): string => `\u2068${word}\u2069`;
export const listed = (words: readonly string[]): string => words.map(isolated).join(', ');

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Picks the form for `count` and puts the number where `#` stands. */
export function plural(count: number, forms: PluralForms): string {
  const form = forms[new Intl.PluralRules(languageTag()).select(count)] ?? forms.other;
  return form.replace('#', formatNumber(count));
}
