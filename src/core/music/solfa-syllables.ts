import { modulo, noteAtFifth, semitonesOf } from './pitch.ts';

/** Semitones above doh. */
export const SYLLABLES: Partial<Record<string, number>> = {
  ...{ d: 0, r: 2, m: 4, f: 5, s: 7, l: 9, t: 11 },
  ...{ de: 1, re: 3, fe: 6, se: 8, le: 10, di: 1, ri: 3, fi: 6, si: 8, li: 10 },
  ...{ ra: 1, ma: 3, sa: 6, la: 8, ta: 10, ba: 6 },
};
const WRITTEN = 'd de r ma m f fe s se l ta t'.split(' ');

/** Unmarked doh lies in the octave from middle C. Tenor and bass sound an octave below what is written. */
export const dohOf = (fifths: number, voice: string): number =>
  modulo(semitonesOf(noteAtFifth(fifths)), 12) + (/^[TB]/.test(voice) ? 48 : 60);

export function syllableOf(pitch: number, fifths: number, voice: string): string {
  const above = pitch - dohOf(fifths, voice);
  const octaves = Math.floor(above / 12);
  return WRITTEN[modulo(above, 12)] + (octaves < 0 ? '₁₂₃₄₅₆'[-octaves - 1] : "'".repeat(octaves));
}

/** The semitones above doh of a syllable with its octave marks. */
export function readSyllable(written: string): number | undefined {
  const [, name, marks] = /^([a-z]{1,2})([',’′¹²₁₂₃₄₅₆12]{0,6})$/.exec(written.toLowerCase()) ?? [];
  const step = name ? SYLLABLES[name] : undefined;
  if (step === undefined) return undefined;
  const octaves = (mark: string): number =>
    "'’′¹".includes(mark)
      ? 1
      : mark === '²'
        ? 2
        : mark === '2'
          ? -2
          : -Math.max(1, '₁₂₃₄₅₆'.indexOf(mark) + 1);
  return [...marks].reduce((sum, mark) => sum + 12 * octaves(mark), step);
}
