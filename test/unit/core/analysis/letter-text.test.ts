import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildLetterText, TRAIT, traitsOf } from '#core/analysis/letter-text.ts';
import { buildBook } from '#core/text/build-book.ts';
import { buildLetterStream } from '#core/text/letter-stream.ts';
import { letterSpans, lettersOf } from '#core/text/letters.ts';

const PIECES = ['a', 'Z', 'é', 'ßß', 'ﬃ', 'ᾳ', 'ς', 'ש', 'ם', 'שָׁ', 'בְּ', 'ךְ', 'וֹ֑', 'אׇ', ' ', ' '];

test('each letter and its traits are those that folding gives, in any mix of scripts', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }), (pieces) => {
      const text = pieces.join('').trim();
      const books = [buildBook('Gen', [{ chapter: 1, verse: 1, text }])];
      const [letters, stream] = [buildLetterText(books), buildLetterStream(books, {})];
      for (const { alphabet, codes } of [letters, stream])
        expect(Array.from(codes, (code) => alphabet[code])).toEqual(lettersOf(text));
      expect([...letters.traits].map((traits) => traits & ~TRAIT.maqqefAfter)).toEqual(
        letterSpans(text).map(({ from, to }) => traitsOf(text.slice(from, to))),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
