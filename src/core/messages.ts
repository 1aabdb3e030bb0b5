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

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Picks the form for `count` and puts the number where `#` stands. */
export function plural(count: number, forms: PluralForms): string {
  const form = forms[new Intl.PluralRules(languageTag()).select(count)] ?? forms.other;
  return form.replace('#', formatNumber(count));
}
