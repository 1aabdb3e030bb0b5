import { fold } from '../text/fold.ts';

export type Script = 'hebrew' | 'greek' | 'latin';

/** A value for each letter. Letters are folded, but final forms are kept: one without a value has its letter's. */
export interface NumberSystem {
  id: string;
  script: Script;
  /** In alphabetical order, which is what reversing turns over. */
  values: Record<string, number>;
}

export const ALPHABETS: Record<Script, string> = {
  hebrew: 'אבגדהוזחטיכלמנסעפצקרשת',
  greek: 'αβγδεζηθικλμνξοπρστυφχψω',
  latin: 'abcdefghijklmnopqrstuvwxyz',
};

/** The letters that have values: Greek has three that serve only as numerals. */
export const NUMERALS: Record<Script, string> = { ...ALPHABETS, greek: 'αβγδεϛζηθικλμνξοπϙρστυφχψωϡ' };

/** The spellings behind the `full` system. Others are in use, so a user's own system can change them. */
export const LETTER_NAMES: readonly string[] =
  'אלף בית גימל דלת הא וו זין חית טית יוד כף למד מם נון סמך עין פא צדי קוף ריש שין תו'.split(' ');

const standard = (index: number): number => ((index % 9) + 1) * 10 ** Math.floor(index / 9);
const ordinal = (index: number): number => index + 1;
const runningSum = (value: (index: number) => number, index: number): number =>
  index < 0 ? 0 : value(index) + runningSum(value, index - 1);
const nameValue = (index: number): number =>
  Array.from(fold(LETTER_NAMES[index]), (letter) => standard(ALPHABETS.hebrew.indexOf(letter))).reduce(
    (a, b) => a + b,
  );

function system(
  id: string,
  script: Script,
  value: (index: number) => number,
  letters = NUMERALS[script],
): NumberSystem {
  return {
    id,
    script,
    values: Object.fromEntries(Array.from(letters, (letter, index) => [letter, value(index)])),
  };
}

export const BUILT_IN_SYSTEMS: readonly NumberSystem[] = [
  system('standard', 'hebrew', standard),
  system('finals', 'hebrew', standard, `${ALPHABETS.hebrew}ךםןףץ`),
  system('ordinal', 'hebrew', ordinal),
  system('reduced', 'hebrew', (index) => (index % 9) + 1),
  system('square', 'hebrew', (index) => standard(index) ** 2),
  system('ordinal-square', 'hebrew', (index) => ordinal(index) ** 2),
  system('cumulative', 'hebrew', (index) => runningSum(standard, index)),
  system('ordinal-cumulative', 'hebrew', (index) => runningSum(ordinal, index)),
  system('full', 'hebrew', nameValue),
  system('atbash', 'hebrew', (index) => standard(21 - index)),
  system('decade-reversed', 'hebrew', (index) =>
    standard(index < 18 ? index + 8 - 2 * (index % 9) : 39 - index),
  ),
  system('greek', 'greek', standard),
  system('latin', 'latin', ordinal),
];

export const REVERSED = '-reversed';

/** The last letter takes the first one's value, and so on. */
export function reverseSystem({ id, script, values }: NumberSystem): NumberSystem {
  const turned = Object.values(values).reverse();
  return {
    id: id + REVERSED,
    script,
    values: Object.fromEntries(Object.keys(values).map((letter, index) => [letter, turned[index]])),
  };
}

/** A system by its id. Any id may end in `-reversed`. */
export function findSystem(id: string, systems: readonly NumberSystem[]): NumberSystem | undefined {
  const named = (name: string): NumberSystem | undefined => systems.find((known) => known.id === name);
  const turned = id.endsWith(REVERSED) ? named(id.slice(0, -REVERSED.length)) : undefined;
  return named(id) ?? (turned && reverseSystem(turned));
}

/** The script of the first letter that has one. */
export function scriptOf(text: string): Script | undefined {
  const match = /(\p{sc=Hebrew})|(\p{sc=Greek})|\p{sc=Latin}/u.exec(text);
  return match ? (match[1] ? 'hebrew' : match[2] ? 'greek' : 'latin') : undefined;
}

export function scriptOfLanguage(language: string): Script {
  return /^(he|hbo|arc)\b/.test(language) ? 'hebrew' : /^(el|grc)\b/.test(language) ? 'greek' : 'latin';
}

export function usualSystem(script: Script): NumberSystem {
  return BUILT_IN_SYSTEMS.find((known) => known.script === script) as NumberSystem;
}
