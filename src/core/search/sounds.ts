import { escapeRegex } from './patterns.ts';

type Sounds = Partial<Record<string, string>>;

// What each Latin spelling may stand for, in folded letters. Hebrew may write a vowel or leave it out.
// prettier-ignore
const HEBREW: Sounds = {
  sh: 'ש', ch: '[חכ]', kh: '[חכ]', ts: 'צ', tz: 'צ', th: 'ת', ph: 'פ', a: '[אע]?', e: '[אע]?י?', i: '[אע]?י?',
  o: '[אע]?ו?א?', u: '[אע]?ו?', b: 'ב', c: '[כק]', d: 'ד', f: 'פ', g: 'ג', h: '[הח]', j: 'י', k: '[כק]', l: 'ל',
  m: 'מ', n: 'נ', p: 'פ', q: 'ק', r: 'ר', s: '[סש]', t: '[תט]', v: '[בו]', w: 'ו', x: 'ח', y: 'י', z: '[זצ]',
  "'": '[אע]?',
};

// prettier-ignore
const GREEK: Sounds = {
  th: 'θ', ph: 'φ', ch: 'χ', kh: 'χ', ps: 'ψ', rh: 'ρ', ng: 'γγ', nk: 'γκ', a: 'α', b: 'β', c: 'κ', d: 'δ', e: '[εη]',
  f: 'φ', g: 'γ', h: '', i: 'ι', j: 'ι', k: 'κ', l: 'λ', m: 'μ', n: 'ν', o: '[οω]', p: 'π', r: 'ρ', s: 'σ', t: 'τ',
  u: 'υ', v: 'β', w: 'ω', x: '[ξχ]', y: 'υ', z: 'ζ',
};

/** An expression for the forms that a folded Latin word may sound like, such as `shalom` or `theos`. */
export function soundsLike(word: string, isHebrew: boolean): RegExp {
  const sounds = isHebrew ? HEBREW : GREEK;
  // Hebrew writes a doubled consonant once.
  const letters = isHebrew ? word.replace(/([a-z*])\1+/g, '$1') : word;
  let source = '';
  for (let at = 0; at < letters.length; at++) {
    const pair = at + 1 < letters.length ? sounds[letters.slice(at, at + 2)] : undefined;
    const letter = letters[at];
    source += pair ?? sounds[letter] ?? (letter === '*' ? '.*' : letter === '?' ? '.' : escapeRegex(letter));
    if (pair) at++;
  }
  return new RegExp(`^${source}${isHebrew && /[aeo]$/.test(word) ? 'ה?' : ''}$`, 'u');
}
