import { languageTagOf } from '#core/text/language.ts';
import { preference } from './preferences.svelte.ts';

/** Each under its own name, so that it can be found from any other. */
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  it: 'Italiano',
  nl: 'Nederlands',
  he: 'עברית',
} as const;

/** One of `LANGUAGES`, or '' to follow the browser. */
export const chosenLanguage = preference('language', '');

let browserTags = $state.raw(navigator.languages);
addEventListener('languagechange', () => (browserTags = navigator.languages));

/** With the browser's region if it names one for that language, so that numbers and dates look as they do there. */
export function wantedLanguageTag(): string {
  const isSpoken = (tag: string): boolean => Object.hasOwn(LANGUAGES, tag.split('-')[0]);
  const tags = browserTags.flatMap((tag) => languageTagOf(tag) ?? []).filter(isSpoken);
  const chosen = chosenLanguage.value;
  return isSpoken(chosen) ? (tags.find((tag) => tag.startsWith(chosen)) ?? chosen) : (tags.at(0) ?? 'en');
}

export const languageChoices = (
  likeTheBrowser: string,
): { value: string; label: string; language?: string }[] => [
  { value: '', label: likeTheBrowser },
  ...Object.entries(LANGUAGES).map(([value, label]) => ({ value, label, language: value })),
];
