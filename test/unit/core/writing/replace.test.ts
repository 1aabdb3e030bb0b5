import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInTexts, replaced } from '#core/writing/replace.ts';

const replace = (text, query) => replaced(text, findInTexts([text], query)[0]);

test('a plain query is plain on both sides', () => {
  const text = (maxLength, minLength = 0) =>
    fc.string({ unit: fc.constantFrom(...'ab.$&1\\(\n'), minLength, maxLength });
  fc.assert(
    fc.property(text(30), text(2, 1), text(3), (body, find, replacement) => {
      expect(replace(body, { find, replacement, matchesCase: true })).toBe(
        body.split(find).join(replacement),
      );
    }),
    { seed: 9 },
  );
});

test('expressions have groups, and whole words hold in any alphabet', () => {
  expect(
    replace('Jn 3,16', { find: '(\\d+),(?<v>\\d+)', replacement: '$1:$<v>\\n$&$$$7', isPattern: true }),
  ).toBe('Jn 3:16\n3,16$$7');
  expect(
    replace('אל ישראל Él élan', { find: 'אל|él', replacement: '_', isPattern: true, wholeWords: true }),
  ).toBe('_ ישראל _ élan');
  expect(findInTexts(['a\nb\nc x d\ne'], { find: 'x' })[0]).toMatchObject([
    { line: 3, before: 'c ', after: ' d' },
  ]);
  expect(() => replace('', { find: '(', isPattern: true })).toThrow('not a valid');
});
