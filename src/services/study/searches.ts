/** The searches of the Numbers and Patterns screens, from their fields. */
import { atbash } from '#core/analysis/patterns.ts';
import { readPattern } from '#core/analysis/pointed.ts';
import { analysisProblems, readWholeNumber } from '#core/analysis/problems.ts';
import type { Fit } from '#core/analysis/stretches.ts';
import type { StretchQuery } from '#core/analysis/study.ts';
import { elsProblems } from '#core/els/query.ts';
import { LARGEST_VALUE } from '#core/gematria/arithmetic.ts';
import { VALUE_UNITS } from '#core/gematria/find-value.ts';
import { scriptOf } from '#core/gematria/systems.ts';
import { exactValue, gematriaProblems } from '#core/gematria/value.ts';
import type { JobControl } from '#core/job.ts';
import type { Report, ToolInput } from '#core/results/report.ts';
import { lettersOf } from '#core/text/letters.ts';
import { numberSystems } from '../number-systems.svelte.ts';
import { studyMessages as m } from './messages.ts';
import { readCounting, readScope, readSystem, type Scope } from './scope.ts';
import { stretchReport } from './stretch-report.ts';

export type Search = (input: ToolInput, control: JobControl) => Promise<Report>;

interface Asked {
  query: StretchQuery;
  subject?: string;
  note?: string;
}

function search(ask: (input: ToolInput, scope: Scope) => Asked): Search {
  return async (input, control) => {
    const scope = await readScope(input, control);
    if (input.has('wordSystem')) await numberSystems.load();
    const { query, subject = input.string('word'), note } = ask(input, scope);
    const report = await stretchReport(
      { scope, query, subject, counting: await readCounting(input, scope) },
      input,
      control,
    );
    return note ? { ...report, notes: [note, ...(report.notes ?? [])] } : report;
  };
}

function codesOf(letters: string[], { letterText: { alphabet } }: Scope): number[] {
  const foreign = [...new Set(letters.filter((letter) => !alphabet.includes(letter)))];
  if (foreign.length) throw elsProblems.foreignLetters(foreign);
  if (!letters.length) throw analysisProblems.emptyPattern();
  return letters.map((letter) => alphabet.indexOf(letter));
}

const readWord = (input: ToolInput, scope: Scope): number[] =>
  input.read('word', (word) => codesOf(lettersOf(word), scope));
const readFit = (input: ToolInput): Fit => input.choice('fit', ['whole', 'inside', 'across']);
const readLeast = (input: ToolInput, least: number): number =>
  input.read('least', (typed) => readWholeNumber(typed, least, 1000));

export const searchByValue = search((input) => {
  const typed = input.string('word');
  const script = scriptOf(typed);
  const unit = input.choice('unit', VALUE_UNITS);
  if (!script)
    return {
      query: {
        kind: 'value',
        unit,
        value: input.read('word', () => readWholeNumber(typed, 1, LARGEST_VALUE)),
      },
    };
  const system = readSystem(
    input,
    input.has('wordSystem') || input.has('wordSystemReversed') ? 'wordSystem' : 'system',
    script,
  );
  const value = input.read('word', () => exactValue(typed, system));
  return { query: { kind: 'value', unit, value }, note: m.equalsValue(typed, value) };
});

const SEQUENCE = { least: 2, most: 15 };

export const searchBySequence = search((input) => {
  const values = input.read('values', (typed) => {
    const parts = typed.split(/[\s:,;]+/).filter(Boolean);
    if (parts.length < SEQUENCE.least || parts.length > SEQUENCE.most)
      throw gematriaProblems.sequenceLength(SEQUENCE.least, SEQUENCE.most);
    return parts.map((part) => readWholeNumber(part, 1, 99_999_999));
  });
  const unit = input.choice('unit', ['word', 'letter', 'verse', 'chapter']);
  return {
    query: { kind: 'sequence', values, unit, inProportion: input.has('proportion') },
    subject: values.join(':'),
  };
});

export const searchTurned = search((input, scope) => {
  const turn = input.choice('turn', ['reversed', 'atbash', 'both']);
  const letters = input.read('word', (word) =>
    turn === 'reversed' ? lettersOf(word) : atbash(lettersOf(word)),
  );
  if (turn !== 'atbash') letters.reverse();
  const word = input.read('word', () => codesOf(letters, scope));
  return {
    query: { kind: 'letters', word, fit: readFit(input) },
    subject: letters.join(''),
    note: m.lookedFor(letters.join('')),
  };
});

export const searchAnagrams = search((input, scope) => ({
  query: { kind: 'anagram', word: readWord(input, scope), fit: readFit(input) },
}));

export const searchAcrostics = search((input, scope) => {
  const word = readWord(input, scope);
  const spellings = { forwards: [word], backwards: [word.toReversed()], both: [word, word.toReversed()] };
  return {
    query: {
      kind: 'acrostic',
      spellings: spellings[input.choice('dir', ['both', 'forwards', 'backwards'])],
      unit: input.choice('unit', ['word', 'verse', 'chapter']),
      nth: input.read('nth', (typed) => readWholeNumber(typed, 1, 10_000)),
      fromEnd: input.string('from') === 'end',
    },
  };
});

export const searchRelatedWords = search((input, scope) => ({
  query: {
    kind: 'related',
    word: readWord(input, scope),
    containing: input.string('relation') === 'containing',
    order: input.choice('order', ['ordered', 'adjacent', 'any']),
  },
}));

export const searchPointed = search((input, scope) => {
  input.read('word', (pattern) => readPattern(pattern, scope.letterText.alphabet));
  return {
    query: {
      kind: 'pointed',
      pattern: input.string('word'),
      points: input.choice('points', ['typed', 'exact', 'except']),
      ignoreDagesh: input.has('noDagesh'),
      heedMaqqef: input.has('heedMaqqef'),
      fit: readFit(input),
    },
  };
});

export const searchPalindromes = search((input) => ({
  query: { kind: 'palindrome', least: readLeast(input, 2), fit: readFit(input) },
  subject: m.palindromes,
}));

export const searchAlphabetRuns = search((input) => {
  const step = input.has('step') ? input.read('step', (typed) => readWholeNumber(typed, 1, 100)) : 0;
  return {
    query: { kind: 'steps', least: readLeast(input, 3), step, fit: readFit(input) },
    subject: m.steps,
  };
});
