import type { Span } from './types.ts';

const LETTER = String.raw`(?!\p{sc=Han})[\p{L}\p{N}]`;
const RUN = String.raw`${LETTER}(?:${LETTER}|\p{M}|\u00ad|\u200c|\u200d)*`;
// An apostrophe or gershayim between letters stays in the word; a maqqef or hyphen ends it.
const WORD = new RegExp(String.raw`\p{sc=Han}\p{M}*|${RUN}(?:['’׳״]${RUN})*`, 'gu');
const WRITTEN_WITHOUT_SPACES = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** Where the words of a string lie. */
export function tokenize(text: string): Span[] {
  const spans: Span[] = [];
  const needsDictionary = WRITTEN_WITHOUT_SPACES.test(text);
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (needsDictionary && WRITTEN_WITHOUT_SPACES.test(word)) spans.push(...segment(word, index));
    else spans.push({ from: index, to: index + word.length });
  }
  return spans;
}

let segmenter: Intl.Segmenter | undefined;

function segment(run: string, offset: number): Span[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return Array.from(segmenter.segment(run), ({ index, segment }) => ({
    from: offset + index,
    to: offset + index + segment.length,
  }));
}
