import { defineMessages } from '../language.ts';

export const pointNames = defineMessages<Record<string, string>>('pointNames', {
  '\u05bc': 'Dagesh',
  '\u05c1': 'Shin dot',
  '\u05c2': 'Sin dot',
  '\u05b0': 'Sheva',
  '\u05b1': 'Hataf segol',
  '\u05b2': 'Hataf patah',
  '\u05b3': 'Hataf qamats',
  '\u05b4': 'Hiriq',
  '\u05b5': 'Tsere',
  '\u05b6': 'Segol',
  '\u05b7': 'Patah',
  '\u05b8': 'Qamats',
  '\u05b9': 'Holam',
  '\u05bb': 'Qubuts',
  '־': 'Maqqef',
  '?': 'Any letter',
});
