import { defineProblems } from '../problem.ts';
import { fold, type FoldOptions } from '../text/fold.ts';
import { fromLatinKeys, keyboardFor } from '../text/keyboards.ts';
import type { BookData } from '../text/types.ts';
import { hasWildcards, wildcardSource } from './patterns.ts';
import type { Term } from './query.ts';
import { concatenate, upTo } from './sets.ts';
import { soundsLike } from './sounds.ts';
import { lemmasOf, morphemesOf, normalNumber, STRONGS_NUMBER, withoutSense, type Headwords } from './tags.ts';
import type { Column, TextIndex } from './text-index.ts';

export const termProblems = defineProblems('termProblems', {
  noLemmas: () => 'This text has no lemmas or Strong’s numbers. Choose a tagged text, such as the WLC.',
  noMorphology: () => 'This text has no morphology. Choose a tagged text, such as the WLC.',
});

/** A text, ready to be searched. */
export interface Corpus {
  index: TextIndex;
  language: string;
  isBible?: boolean;
  /** Needed for patterns and for showing hits, but not for counting words. */
  books?: readonly BookData[];
  headwords?: Headwords;
}

/** Tells which tokens a term matches. */
export interface TermMatcher {
  /** At least as many as it matches. A phrase starts from its rarest word. */
  estimate: number;
  tokens(): Uint32Array;
  matches(token: number): boolean;
}

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'u');

function wordRegex(folded: string, isQuoted?: boolean): RegExp {
  const mayAsk = isQuoted && folded.endsWith('?');
  return whole(wildcardSource(folded) + (mayAsk ? `|${wildcardSource(folded.slice(0, -1))}` : ''));
}

function formsWhere(index: TextIndex, prefix: string, regex: RegExp): number[] {
  const { strings } = index.forms;
  const forms: number[] = [];
  for (let form = index.seekForm(prefix); form < strings.length && strings[form].startsWith(prefix); form++) {
    if (regex.test(strings[form])) forms.push(form);
  }
  return forms;
}

function formsOf(index: TextIndex, folded: string, isQuoted?: boolean): number[] {
  if (hasWildcards(folded)) return formsWhere(index, folded.split(/[*?[]/)[0], wordRegex(folded, isQuoted));
  const form = index.seekForm(folded);
  return index.forms.strings[form] === folded ? [form] : [];
}

/** Latin letters are read as they are, then as the keys of the text's alphabet, then by their sound. */
function readWord(
  { index, language }: Corpus,
  word: string,
  isQuoted?: boolean,
): { forms: number[]; isLatin: boolean } {
  const forms = formsOf(index, fold(word), isQuoted);
  const keyboard = keyboardFor(language);
  if (forms.length || !keyboard || !/[a-z]/i.test(word)) return { forms, isLatin: false };
  const keyed = formsOf(index, fold(fromLatinKeys(word, keyboard)), isQuoted);
  const bySound = (): number[] => formsWhere(index, '', soundsLike(fold(word), keyboard.direction === 'rtl'));
  return { forms: keyed.length ? keyed : bySound(), isLatin: true };
}

function tokensWhere(tokens: Uint32Array, matches: (token: number) => boolean): Uint32Array {
  const kept = new Uint32Array(tokens.length);
  let count = 0;
  for (let at = 0; at < tokens.length; at++) if (matches(tokens[at])) kept[count++] = tokens[at];
  return kept.subarray(0, count);
}

/** Sorting more than this share of a text's tokens is slower than going through them all. */
const SCAN_SHARE = 1 / 16;

function formMatcher(index: TextIndex, forms: number[]): TermMatcher {
  const [spellings, formOf] = [index.spellings.ids, index.forms.ids];
  const lists = forms.map((form) => index.tokensOfForm(form));
  const estimate = lists.reduce((sum, list) => sum + list.length, 0);
  if (forms.length === 1) {
    const [only] = forms;
    return { estimate, tokens: () => lists[0], matches: (token) => formOf[spellings[token]] === only };
  }
  const isWanted = new Uint8Array(index.forms.strings.length);
  for (const form of forms) isWanted[form] = 1;
  const matches = (token: number): boolean => isWanted[formOf[spellings[token]]] === 1;
  const scans = estimate > index.tokenCount * SCAN_SHARE;
  return {
    estimate,
    matches,
    tokens: () => (scans ? tokensWhere(upTo(index.tokenCount), matches) : concatenate(lists).sort()),
  };
}

/** Keeps the tokens whose string in a column passes a test. Each string is tested once. */
function narrowed(base: TermMatcher, column: Column, test: (value: string) => boolean): TermMatcher {
  const { ids, strings } = column;
  const verdicts = new Int8Array(strings.length);
  const passes = (token: number): boolean =>
    (verdicts[ids[token]] ||= test(strings[ids[token]]) ? 1 : -1) > 0;
  return {
    estimate: base.estimate,
    tokens: () => tokensWhere(base.tokens(), passes),
    matches: (token) => base.matches(token) && passes(token),
  };
}

function wordMatcher(corpus: Corpus, word: string, options: FoldOptions, isQuoted?: boolean): TermMatcher {
  const { forms, isLatin } = readWord(corpus, word, isQuoted);
  const matcher = formMatcher(corpus.index, forms);
  if (isLatin || !Object.values(options).some(Boolean)) return matcher;
  const exact = wordRegex(fold(word, options), isQuoted);
  return narrowed(matcher, corpus.index.spellings, (spelling) => exact.test(fold(spelling, options)));
}

function lemmaTest(
  { headwords = {}, language }: Corpus,
  typed: string,
  options: FoldOptions,
): (lemma: string) => boolean {
  if (STRONGS_NUMBER.test(typed)) {
    const number = normalNumber(typed);
    return (lemma) => lemma === number || withoutSense(lemma) === number;
  }
  const keyboard = keyboardFor(language);
  const readings = keyboard ? [typed, fromLatinKeys(typed, keyboard)] : [typed];
  const regex = whole(readings.map((reading) => wildcardSource(fold(reading, options))).join('|'));
  return (lemma) => regex.test(fold(headwords[withoutSense(lemma)] ?? lemma, options));
}

export function matchTerm(
  corpus: Corpus,
  { word, isQuoted, lemma, morph }: Term,
  options: FoldOptions,
): TermMatcher {
  const { index } = corpus;
  let matcher: TermMatcher = word
    ? wordMatcher(corpus, word, options, isQuoted)
    : { estimate: index.tokenCount, tokens: () => upTo(index.tokenCount), matches: () => true };
  if (lemma) {
    if (!index.lemmas) throw termProblems.noLemmas();
    const isWanted = lemmaTest(corpus, lemma, options);
    matcher = narrowed(matcher, index.lemmas, (tag) => lemmasOf(tag).some(isWanted));
  }
  if (morph) {
    if (!index.morphs) throw termProblems.noMorphology();
    const start = new RegExp(`^${wildcardSource(morph)}`, 'u');
    matcher = narrowed(matcher, index.morphs, (code) => morphemesOf(code).some((part) => start.test(part)));
  }
  return matcher;
}
