/** An alphabet that can be typed on Latin keys: `letters[i]` is on `keys[i]`. */
export interface Keyboard {
  language: string;
  direction: 'ltr' | 'rtl';
  letters: string;
  keys: string;
  /** Other keys that people try. */
  aliases: Partial<Record<string, string>>;
}

const HEBREW: Keyboard = {
  language: 'he',
  direction: 'rtl',
  letters: 'אבגדהוזחטיכךלמםנןסעפףצץקרשת',
  keys: 'abgdhvzxjykKlmMnNsepPcCqrwt',
  aliases: { u: 'ו', o: 'ו', i: 'י', f: 'פ', F: 'ף', S: 'ש', $: 'ש' },
};

/** The keys of Beta Code. */
const GREEK: Keyboard = {
  language: 'grc',
  direction: 'ltr',
  letters: 'αβγδεζηθικλμνξοπρσςτυφχψω',
  keys: 'abgdezhqiklmncoprsStufxyw',
  aliases: { j: 'ς', v: 'ς' },
};

export function keyboardFor(language: string): Keyboard | undefined {
  if (/^(he|hbo|arc)\b/.test(language)) return HEBREW;
  return /^(el|grc)\b/.test(language) ? GREEK : undefined;
}

/** Turns Latin letters into the keyboard's, one for one, and leaves all else. */
export function fromLatinKeys(typed: string, { letters, keys, aliases }: Keyboard): string {
  const letterOn = (key: string): string | undefined => letters[keys.indexOf(key)] ?? aliases[key];
  return typed.replace(/[a-z$]/gi, (key) => letterOn(key) ?? letterOn(key.toLowerCase()) ?? key);
}
