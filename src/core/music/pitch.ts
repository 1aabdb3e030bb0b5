export const LETTERS = 'CDEFGAB';
/** Semitones above the tonic, for each degree of the major scale. */
export const MAJOR = [0, 2, 4, 5, 7, 9, 11];
const BY_FIFTHS = 'FCGDAEB';

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;
export const frequencyOf = (pitch: number): number => 440 * 2 ** ((pitch - 69) / 12);

export interface Spelling {
  letter: string;
  /** Semitones up from the plain letter. */
  alter: number;
}

/** The note that many fifths above C. */
export const noteAtFifth = (fifths: number): Spelling => ({
  letter: BY_FIFTHS[modulo(fifths + 1, 7)],
  alter: Math.floor((fifths + 1) / 7),
});

export const semitonesOf = ({ letter, alter }: Spelling): number => MAJOR[LETTERS.indexOf(letter)] + alter;
export const nameOf = ({ letter, alter }: Spelling): string =>
  letter + (alter < 0 ? 'b' : '#').repeat(Math.abs(alter));
export const keyName = (fifths: number): string => nameOf(noteAtFifth(fifths));
/** The signature of the major key on a pitch, from five flats to six sharps. */
export const fifthsOf = (pitch: number): number => modulo(pitch * 7 + 5, 12) - 5;

/** What a key signature does to a letter. */
export const alterInKey = (letter: string, fifths: number): number =>
  Math.ceil((fifths - BY_FIFTHS.indexOf(letter)) / 7) || 0;

/** The usual spelling in a key: raised first, fourth and fifth, lowered third and seventh. */
export function spell(pitch: number, fifths = 0): Spelling & { octave: number } {
  const note = noteAtFifth(modulo(pitch * 7 - fifths + 3, 12) + fifths - 3);
  return { ...note, octave: (pitch - semitonesOf(note)) / 12 - 1 };
}

export function pitchName(pitch: number): string {
  const note = spell(pitch);
  return `${nameOf(note)}${note.octave}`;
}

function readSpelling(name: string): Spelling | undefined {
  const [, letter, sign] = /^([A-G])\s*(#|♯|sharp|b|♭|flat|)$/i.exec(name.trim()) ?? [];
  return letter
    ? { letter: letter.toUpperCase(), alter: sign ? (/[#♯s]/i.test(sign) ? 1 : -1) : 0 }
    : undefined;
}

/** The signature of a major key named as `Eb` or `F sharp`. */
export function readKey(name: string): number | undefined {
  const note = readSpelling(name.replace(/\s*(major)?\.?\s*$/i, ''));
  const fifths = note && BY_FIFTHS.indexOf(note.letter) - 1 + 7 * note.alter;
  return fifths !== undefined && Math.abs(fifths) > 7 ? fifthsOf(fifths * 7) : fifths;
}

/** The MIDI number of a name such as `G#4`. */
export function readPitch(name: string): number | undefined {
  const note = /[1-7]$/.test(name) ? readSpelling(name.slice(0, -1)) : undefined;
  return note && semitonesOf(note) + 12 * (Number(name.at(-1)) + 1);
}
