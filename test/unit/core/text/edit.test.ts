import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Book } from '#core/text/book.ts';
import { buildBook } from '#core/text/build-book.ts';
import { applyEdit, differences, draftsOf, respell } from '#core/text/edit.ts';
import { fold } from '#core/text/fold.ts';
import { tokenize } from '#core/text/tokenize.ts';

const bookOf = (units) => new Book(buildBook('Gen', units));
const text = fc.string({ unit: fc.constantFrom(..."aB ß'’-1éאָ״ς中ก𐐀\u0301\u00ad\u200d."), maxLength: 30 });

test('a book has the words that tokenize finds', () => {
  const property = fc.property(fc.array(text), (texts) => {
    const book = bookOf(texts.map((text, verse) => ({ chapter: 1, verse, text })));
    texts.forEach((text, unit) =>
      expect(book.tokens(unit).map(({ from, to, form }) => ({ from, to, form }))).toEqual(
        tokenize(text).map(({ from, to }) => ({ from, to, form: fold(text.slice(from, to)) })),
      ),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('respelling gives exactly the new text', () => {
  fc.assert(
    fc.property(text, text, (from, to) => respell({ chapter: 1, verse: 1, text: from }, to).text === to),
    { seed: 1 },
  );
});

test('an edit keeps lemmas on their words, and is listed as a difference', () => {
  const tags = [
    { from: 0, to: 3, lemma: 'H1' },
    { from: 4, to: 7, lemma: 'H2' },
  ];
  const base = bookOf([{ chapter: 1, verse: 1, text: 'one two end', tags }]);
  const respelled = applyEdit(draftsOf(base), { kind: 'respell', unit: 0, text: 'honne xyz end' });
  const own = bookOf(applyEdit(respelled, { kind: 'append', chapter: 1, text: 'new\n\n' }));
  expect(own.tokens(0).map(({ lemma }) => lemma)).toEqual(['H1', 'H2', '']);
  expect(differences('Gen', base, own).map(({ verse, base, own }) => [verse.verse, base, own])).toEqual([
    [1, 'one two', 'honne xyz'],
    [2, '', 'new'],
  ]);
});
