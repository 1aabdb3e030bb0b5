import type { Deck, Look, Slide, Source } from './slides.ts';

/** What was last sent. Every tab has the whole of it, so that any of them can carry on alone. */
export interface Showing extends Deck {
  id: string;
  source?: Source;
  /** Its item in the order of service, if it has one. */
  itemId?: string;
  look: Look;
}

/** Where the show stands. It changes at every key press, so it travels apart from the slides. */
export interface Position {
  showingId: string;
  index: number;
  /** `clear` hides the words and leaves the background. */
  cover?: 'black' | 'clear';
  /** The screen keeps this slide, whatever the operator does. */
  frozen?: Slide;
  /** The verse being read: OSIS, in KJV numbering. */
  marked?: string;
  /** A video stood at `seconds` at the time `since`. */
  video?: { isPlaying: boolean; seconds: number; since: number };
  /** Later wins. */
  stamp: number;
}

export function secondsPlayed({ video }: Position, now: number): number {
  return video ? video.seconds + (video.isPlaying ? (now - video.since) / 1000 : 0) : 0;
}

/** The slide that has a verse, staying on the present one if it does. */
export function slideOfVerse(slides: readonly Slide[], verse: string, present: number): number {
  const has = (slide?: Slide): boolean =>
    slide?.kind === 'text' && slide.rows.some((row) => row.verse === verse);
  return has(slides[present]) ? present : slides.findIndex(has);
}

/** The slide of a hymn's step or, if the stanza was split, the one that has its word of that count. */
export function slideOfStanza(slides: readonly Slide[], step: number, word = 0): number {
  let before = 0;
  return slides.findIndex((slide) => {
    if (slide.kind !== 'text' || slide.step !== step) return false;
    before += slide.rows.flatMap(({ cells }) => cells[0].split(' ')).length;
    return word < before;
  });
}
