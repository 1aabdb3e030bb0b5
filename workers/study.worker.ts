import type { LetterText, Level } from '#core/analysis/letter-text.ts';
import { findMirrors, findRepeats, type Pairs } from '#core/analysis/pairs.ts';
import { Reading, type Course } from '#core/analysis/reading.ts';
import { withShuffledLetters } from '#core/analysis/shuffle.ts';
import {
  findStretches,
  study,
  type Picking,
  type StretchFindings,
  type StretchQuery,
} from '#core/analysis/study.ts';
import { tabulate, type UnitTable } from '#core/analysis/tables.ts';
import { totalsOfFrames, totalsOfSpans } from '#core/analysis/totals.ts';
import type { UnitCounting } from '#core/gematria/find-value.ts';
import type { NumberSystem } from '#core/gematria/systems.ts';
import type { Totals } from '#core/gematria/value.ts';
import type { Frame } from '#core/matrix/grid.ts';
import type { Span } from '#core/text/types.ts';
import { expose } from './bridge.ts';

let text: LetterText;
let last: Reading | undefined;

function reading(course: Course): Reading {
  if (!last || JSON.stringify(last.course) !== JSON.stringify(course)) last = new Reading(text, course);
  return last;
}

const shuffled = (course: Course, trial: number): Reading =>
  new Reading(withShuffledLetters(text, course.span, 1, trial), course);

/** `setText` comes before any other call. */
const api = {
  setText(letters: LetterText): void {
    [text, last] = [letters, undefined];
  },

  find: (course: Course, query: StretchQuery, counting: UnitCounting, picking: Picking): StretchFindings =>
    study(reading(course), query, counting, picking),

  count: (course: Course, query: StretchQuery, counting: UnitCounting): number =>
    findStretches(reading(course), query, counting).count,

  countInShuffle: (course: Course, query: StretchQuery, counting: UnitCounting, trial: number): number =>
    findStretches(shuffled(course, trial), query, counting).count,

  repeats: (course: Course, least: number, limit: number): Pairs =>
    findRepeats(reading(course), least, limit),
  mirrors: (course: Course, least: number, limit: number): Pairs =>
    findMirrors(reading(course), least, limit),
  mirrorsInShuffle: (course: Course, least: number, trial: number): number =>
    findMirrors(shuffled(course, trial), least, 0).total,

  table: (
    course: Course,
    level: Level,
    counting: UnitCounting,
    picking: Parameters<typeof tabulate>[3],
  ): UnitTable => tabulate(reading(course), level, counting, picking),

  totalsOfSpan: (span: Span, counting: UnitCounting): Totals => totalsOfSpans(text, [span], counting),

  totalsOfFrames: (frames: Frame[], width: number, keepSpaces: boolean, system: NumberSystem): Totals =>
    totalsOfFrames(text, frames, width, keepSpaces, system),
};

export type StudyApi = typeof api;
expose(api);
