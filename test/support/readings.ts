// Small random texts for the letter tools, with the plain strings that they stand for.
import fc from 'fast-check';
import { buildLetterText } from '#core/analysis/letter-text.ts';
import { Reading } from '#core/analysis/reading.ts';
import { buildBook } from '#core/text/build-book.ts';

export function readingOf(verses, course = {}) {
  const units = verses.map((text, index) => ({ chapter: 1 + (index >> 1), verse: 1 + (index % 2), text }));
  const text = buildLetterText([buildBook('A', units)]);
  return Object.assign(new Reading(text, { span: { from: 0, to: text.codes.length }, ...course }), { text });
}

export const wordsOver = (letters, maxLength = 5) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });

/** Verses as lists of words. */
export const versesOver = (letters, maxLength) =>
  fc.array(fc.array(wordsOver(letters, maxLength), { minLength: 1, maxLength: 8 }), {
    minLength: 1,
    maxLength: 6,
  });

/** A reading, its letters as a string, and the offsets at which its words, verses and chapters start and end. */
export function sampleOf(verses) {
  const edgesOf = (pieces) => pieces.reduce((edges, piece) => [...edges, edges.at(-1) + piece.length], [0]);
  const joined = verses.map((words) => words.join(''));
  const letters = joined.join('');
  const verse = edgesOf(joined);
  const edges = {
    letter: edgesOf([...letters]),
    word: edgesOf(verses.flat()),
    verse,
    chapter: verse.filter((_, index) => index % 2 === 0 || index === verses.length),
  };
  return { reading: readingOf(verses.map((words) => words.join(' '))), letters, edges };
}

export const codesOf = (reading, word) => Array.from(word, (letter) => reading.alphabet.indexOf(letter));

export const spansOf = (stretches) =>
  Array.from({ length: stretches.count }, (_, hit) => [stretches.from(hit), stretches.to(hit)]).sort(
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );

/** Every stretch of a string that passes a test. */
export function everySpan(letters, passes) {
  const spans = [];
  for (let from = 0; from < letters.length; from++) {
    for (let to = from + 1; to <= letters.length; to++)
      if (passes(letters.slice(from, to), from, to)) spans.push([from, to]);
  }
  return spans;
}
