import type { LetterText } from '#core/analysis/letter-text.ts';
import { elsProblems } from '#core/els/query.ts';
import { untilAborted, type JobControl } from '#core/job.ts';
import { RecentCache } from '#core/recent-cache.ts';
import { placeLabel } from '#core/references/labels.ts';
import type { VerseRange } from '#core/references/osis.ts';
import { LetterStream } from '#core/text/letter-stream.ts';
import type { LetterOptions } from '#core/text/letters.ts';
import type { Span, TextInfo } from '#core/text/types.ts';
import type { LettersApi } from '#workers/letters.worker.ts';
import { library } from './library.svelte.ts';
import { WorkerPool } from './pool.ts';
import { preference } from './preferences.svelte.ts';
import { readRange } from './references.ts';

export const lettersPool = new WorkerPool<LettersApi>(
  () => new Worker(new URL('../../workers/letters.worker.ts', import.meta.url), { type: 'module' }),
  1,
);
const streams = new RecentCache<Letters>(3);
const letterTexts = new RecentCache<LetterText>(2);

/** A text as one run of letters. */
export interface Letters {
  /** Names the text, its revision and the options. */
  key: string;
  text: TextInfo;
  stream: LetterStream;
}

const keyOf = (text: TextInfo, { keepFinals = false, keepSpaces = false }: LetterOptions = {}): string =>
  [text.id, text.revision, keepFinals, keepSpaces].join();

export function loadLetters(
  text: TextInfo,
  options: LetterOptions = {},
  control: JobControl = {},
): Promise<Letters> {
  const { keepFinals = false, keepSpaces = false } = options;
  const key = keyOf(text, options);
  // Other callers may wait for the same stream, so a cancelled one only stops waiting.
  const letters = streams.get(key, async () => {
    const packs = await library.packs(text, text.books, control);
    const data = await lettersPool.run(({ api }) => api.build(packs, { keepFinals, keepSpaces }));
    return { key, text, stream: new LetterStream(data) };
  });
  return untilAborted(letters, control.signal);
}

/** Its tools need the plain stream too. If that is not loaded, it is made alongside, so the books are decoded once. */
export function loadLetterText(
  { text }: Pick<Letters, 'text'>,
  control: JobControl = {},
): Promise<LetterText> {
  const key = keyOf(text);
  const letterText = letterTexts.get(key, async () => {
    const packs = await library.packs(text, text.books, control);
    const { letterText, stream } = await lettersPool.run(({ api }) =>
      api.buildText(packs, !streams.has(key)),
    );
    if (stream)
      await streams.get(key, () => Promise.resolve({ key, text, stream: new LetterStream(stream) }));
    return letterText;
  });
  return untilAborted(letterText, control.signal);
}

/** The letters of a reference, or of positions as in `120-480` and `120-`; without either, of the whole text. */
export function spanOfRange(letters: Letters, range?: string): Span {
  const { text, stream } = letters;
  const positions = /^(\d+)\s*[-–]\s*(\d*)$/.exec(range ?? '');
  if (positions) return spanOfPositions(letters, positions[1], positions[2]);
  const span = range ? stream.span(readRange(text, range)) : { from: 0, to: stream.length };
  if (span.to <= span.from) throw elsProblems.emptyRange();
  return span;
}

export function readPosition({ stream }: Letters, input: string): number {
  if (!/^\d+$/.test(input) || Number(input) >= stream.length) {
    throw elsProblems.badPosition(input, stream.length - 1);
  }
  return Number(input);
}

/** The letters from one position to another, both inside. An end that is left empty is the text's. */
export function spanOfPositions(letters: Letters, first: string, last: string): Span {
  const from = first ? readPosition(letters, first) : 0;
  const to = last ? readPosition(letters, last) + 1 : letters.stream.length;
  if (to <= from) throw elsProblems.emptyRange();
  return { from, to };
}

/** The verses that a stretch of letters touches. */
export function rangeOfSpan({ stream }: Letters, { from, to }: Span): VerseRange {
  return { first: stream.place(from), last: stream.place(to - 1) };
}

/** Where a stretch of letters lies, as its text is cited. */
export const placeOfSpan = (letters: Letters, span: Span): string =>
  placeLabel(letters.text, rangeOfSpan(letters, span));

/** The words that were last looked for in any letter tool, newest first. */
export const recentWords = preference<string[]>('letters.recentWords', []);
const RECENT_WORDS = 8;

export function rememberWord(word: string): void {
  recentWords.value = [word, ...recentWords.value.filter((other) => other !== word)].slice(0, RECENT_WORDS);
}

/** A letter's position, from a number or a reference. */
export function readPlace(letters: Letters, input: string): number {
  return /^\d+$/.test(input) ? readPosition(letters, input) : spanOfRange(letters, input).from;
}
