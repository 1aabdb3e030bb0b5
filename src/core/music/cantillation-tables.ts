/** The built-in ways to hear Hebrew. All are model-made interpretations, and none is a synagogue tradition. */
import { defineMessages } from '../messages.ts';

export interface MusicTable {
  id: string;
  name: string;
  reads: 'accents' | 'letters';
  /** By sign: notes such as `G#4`, or steps such as `+1` from the note that is being held. */
  motifs: Partial<Record<string, string>>;
}

/** With their Unicode names; those below the line come first. */
export const ACCENTS: Record<string, string> = {
  '\u05a7': 'darga',
  '\u059b': 'tevir',
  '\u05aa': 'galgal',
  '\u05bd': 'silluq, meteg',
  '\u05a5': 'merkha',
  '\u05a6': 'merkha kefula',
  '\u0596': 'tipeha',
  '\u05ad': 'dehi',
  '\u0591': 'etnahta',
  '\u05a2': 'atnah hafukh',
  '\u05a3': 'munah',
  '\u05a4': 'mahapakh',
  '\u059a': 'yetiv',
  '\u0599': 'pashta',
  '\u05a8': 'qadma',
  '\u059c': 'geresh',
  '\u059d': 'geresh muqdam',
  '\u059e': 'gershayim',
  '\u0594': 'zaqef qatan',
  '\u0595': 'zaqef gadol',
  '\u0597': 'revia',
  '\u0592': 'segol',
  '\u0598': 'zarqa',
  '\u05ae': 'zinor',
  '\u05a1': 'pazer',
  '\u05a9': 'telisha qetana',
  '\u05a0': 'telisha gedola',
  '\u059f': 'qarney para',
  '\u0593': 'shalshelet',
  '\u05ab': 'ole',
  '\u05ac': 'iluy',
};
export const ALPHABET = [...'אבגדהוזחטיכלמנסעפצקרשת'];

export const musicTableNames = defineMessages('musicTables', {
  degrees: 'Accents as degrees, after Haïk-Vantoura',
  pauses: 'Accents as cadences, by their pause',
  alphabet: 'Letters up the scale',
  values: 'Letters by their number value',
});

const DEGREES =
  'C4|D4|D4|E4|F4|F4 F4|G#4|G#4|A4|D4|B4|C5|C5|+1|+1|+2|+2|+2 0 +2|-1|-1 -2|0 -1|-1 0 -1|-1 +1|-1 +1|+2 +1|+1 +2 +1|+2 +1 0|+1 +2 +1 0|-2 -1 0|+3|+4';
const PAUSES =
  'A4|G4 F4 G4|G4|E4 D4|F4|F4 G4|G4 F4|G4 F4|Bb4 A4|G4|A4|A4|C5 A4|A4 C5|A4|C5 D5|C5|C5 D5 C5|C5 Bb4 G4|D5 C5 G4|A4 G4 F4|C5 Bb4 A4|A4 G4|A4 G4|A4 C5 D5 C5|A4|Bb4 A4 G4|A4 C5 D5 C5|F4 A4 F4 A4|C5|C5';
const NINE_NOTES = 'A3 C4 D4 E4 G4 A4 C5 D5 E5'.split(' ');

const byAccent = (motifs: string): MusicTable['motifs'] =>
  Object.fromEntries(Object.keys(ACCENTS).map((accent, index) => [accent, motifs.split('|')[index]]));
const byLetter = (note: (index: number) => string): MusicTable['motifs'] =>
  Object.fromEntries(ALPHABET.map((letter, index) => [letter, note(index)]));

export const builtInTables = (): MusicTable[] => [
  { id: 'degrees', name: musicTableNames.degrees, reads: 'accents', motifs: byAccent(DEGREES) },
  { id: 'pauses', name: musicTableNames.pauses, reads: 'accents', motifs: byAccent(PAUSES) },
  {
    id: 'alphabet',
    name: musicTableNames.alphabet,
    reads: 'letters',
    motifs: byLetter((index) => `${'CDEFGAB'[index % 7]}${3 + Math.floor(index / 7)}`),
  },
  {
    id: 'values',
    name: musicTableNames.values,
    reads: 'letters',
    motifs: byLetter((index) => NINE_NOTES[index % 9]),
  },
];
