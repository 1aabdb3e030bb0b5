/** Which stanza goes with each time through the tune, and which word with each beat. */
import type { Pass } from '../music/performance.ts';
import { HAIR, type Score } from '../music/score.ts';
import { isVerse, type Hymn } from './hymn.ts';
import { recitingHolds, PSALTER_ID } from './psalter.ts';
import { underlaysOf, type TimedWord } from './underlay.ts';

/** A stanza within one time through. */
export interface SungPart {
  /** Its place in the hymn's `order`. */
  step: number;
  label: string;
  from: number;
  /** The beat of each of its words, if they stand under the notes. */
  beats: number[];
}

export interface Round extends Pass {
  parts: SungPart[];
}

export function roundsOf(hymn: Hymn, score: Score): Round[] {
  const underlays = underlaysOf(score);
  const linesOf = (label: string): string[] =>
    hymn.stanzas.find((stanza) => stanza.label === label)?.lines ?? [];
  const part = (step: number, from: number, words: TimedWord[] = []): SungPart => {
    const label = hymn.order[step];
    const isSame = linesOf(label).join(' ').split(' ').length === words.length;
    return { step, label, from, beats: isSame ? words.map(({ beat }) => beat) : [] };
  };
  const rounds = hymn.order.flatMap((label, step): Round[] => {
    if (!isVerse(label)) return [];
    const own = underlays.find(({ number }) => `v${number}` === label);
    const { from = 0, to = score.length, refrain = [], words = [] } = own ?? underlays.at(0) ?? {};
    const parts = [part(step, words.at(0)?.beat ?? from, own?.words)];
    const beside = step + (refrain.length && refrain[0].beat < parts[0].from ? -1 : 1);
    if (refrain.length && hymn.order[beside] && !isVerse(hymn.order[beside]))
      parts.push(part(beside, refrain[0].beat, refrain));
    const holds = hymn.id.startsWith(PSALTER_ID) ? recitingHolds(linesOf(label)) : undefined;
    return [{ from, to, holds, parts: parts.sort((a, b) => a.from - b.from) }];
  });
  return rounds.length ? rounds : [{ from: 0, to: score.length, parts: [] }];
}

/** `word` counts through the stanza from 0, and is -1 where it is not known. */
export function sungAt(
  { parts }: Round,
  beat: number,
): { step: number; label: string; word: number } | undefined {
  const part = parts.findLast(({ from }) => from <= beat + HAIR) ?? parts.at(0);
  return (
    part && { step: part.step, label: part.label, word: part.beats.findLastIndex((at) => at <= beat + HAIR) }
  );
}
