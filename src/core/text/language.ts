/** Tells a text's language where its file does not. The word lists are model-made. */
const SMALL_WORDS = {
  en: 'the and of to that is with for he shall',
  de: 'und der die das nicht ist zu den ich ein',
  fr: 'le les et des est dans qui une vous du au',
  es: 'y el los que las por con del para dios',
  it: 'di che il per della gli non è sono dio',
  nl: 'het een van en dat niet zijn ik op hij',
  pt: 'não os do da uma em ao deus são e',
  la: 'et est ad cum autem quod ejus eius ut sunt',
};
// prettier-ignore
const SCRIPTS = {
  Hebrew: 'he', Greek: 'el', Cyrillic: 'ru', Arabic: 'ar', Syriac: 'syr', Hiragana: 'ja', Han: 'zh', Hangul: 'ko',
  Thai: 'th', Tamil: 'ta', Devanagari: 'hi', Cherokee: 'chr', Armenian: 'hy', Georgian: 'ka', Ethiopic: 'am',
  Coptic: 'cop',
};

const shareOf = (sample: string, letters: RegExp): number =>
  (sample.match(letters)?.length ?? 0) / (sample.match(/\p{L}/gu)?.length ?? 1);

/** `und` if it cannot tell. */
export function guessLanguage(sample: string): string {
  for (const [script, language] of Object.entries(SCRIPTS)) {
    if (shareOf(sample, new RegExp(`(?=\\p{L})\\p{sc=${script}}`, 'gu')) < 0.4) continue;
    return language === 'el' && /[\u1f00-\u1fff]/.test(sample) ? 'grc' : language;
  }
  const words = sample.toLowerCase().split(/\P{L}+/u);
  const [best] = Object.entries(SMALL_WORDS)
    .map(([language, list]) => ({
      language,
      count: words.filter((word) => list.split(' ').includes(word)).length,
    }))
    .sort((a, b) => b.count - a.count);
  return best.count > words.length / 25 ? best.language : 'und';
}

export const directionOf = (sample: string): 'ltr' | 'rtl' =>
  shareOf(sample, /(?=\p{L})[\u0590-\u07bf\ufb1d-\ufdff]/gu) > 0.5 ? 'rtl' : 'ltr';

/** The BCP 47 form of a code such as `GER` or `en_US`, if it names a language. */
export function languageTagOf(code: string | undefined): string | undefined {
  try {
    const [tag] = Intl.getCanonicalLocales(code?.trim().replaceAll('_', '-'));
    return /^(?!und)[a-z]{2,3}(-|$)/.test(tag ?? '') ? tag : undefined;
  } catch {
    return undefined;
  }
}
