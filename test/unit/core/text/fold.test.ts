import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold, foldClusters } from '#core/text/fold.ts';
import { fromLatinKeys, keyboardFor } from '#core/text/keyboards.ts';
import { lettersOf, letterSpans } from '#core/text/letters.ts';
import { tokenize } from '#core/text/tokenize.ts';

it.each([
  ['בְּרֵאשִׁ֖ית', 'בראשית'],
  ['\u05d1\u05bc\u05b0', '\u05d1\u05b0\u05bc'],
  ['\ufb2a', 'ש'],
  ['מלך', 'מלכ'],
  ['ὅτι', 'οτι'],
  ['λ\u1f79γος', 'Λ\u03ccΓΟΣ'],
  ['we’ll', "We'll"],
  ['Straße', 'STRASSE'],
  ['Éden', 'eden'],
])('folds %s and %s alike', (a, b) => expect(fold(a)).toBe(fold(b)));

it.each([
  ['கல்', 'கால்'],
  ['กิน', 'กน'],
  ['мой', 'мои'],
  ['が', 'か'],
])('keeps %s and %s apart', (a, b) => expect(fold(a)).not.toBe(fold(b)));

it('keeps what it is asked to keep', () => {
  expect(fold('Λόγος', { keepCase: true, keepFinals: true })).toBe('Λογος');
  expect(fold('Λόγος', { keepAccents: true })).toBe('λόγοσ');
  expect(fold('א\u05b8\u0591', { keepPoints: true })).toBe('א\u05b8');
});

it('folds cluster by cluster to the same string, and spans every letter', () => {
  const unit = fc.constantFrom(...'aßÉΣςᾳ ’־ﬁבְּםிக한\u200d\u0301');
  const property = fc.property(fc.string({ unit }), fc.boolean(), (text, keepFinals) => {
    const clusters = foldClusters(text);
    expect(clusters.map(({ folded }) => folded).join('')).toBe(fold(text));
    expect(letterSpans(text)).toHaveLength(lettersOf(text, { keepFinals }).length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it.each([
  ['עַל־פְּנֵי ׀ תְהוֹם׃', ['עַל', 'פְּנֵי', 'תְהוֹם']],
  ['the LORD’s sons’ well-being, 12', ['the', 'LORD’s', 'sons', 'well', 'being', '12']],
  ['δι’ αὐτοῦ·', ['δι', 'αὐτοῦ']],
  ['起初，神', ['起', '初', '神']],
  ['கல் கால்', ['கல்', 'கால்']],
])('finds the words of %s', (text, words) => {
  expect(tokenize(text).map(({ from, to }) => text.slice(from, to))).toEqual(words);
});

it('types Hebrew and Greek on Latin keys', () => {
  expect(fromLatinKeys('tvrh wlvM 1', keyboardFor('hbo'))).toBe('תורה שלום 1');
  expect(fromLatinKeys('LogoS', keyboardFor('grc'))).toBe('λογος');
  for (const { letters, keys } of [keyboardFor('he'), keyboardFor('el')])
    expect(new Set(keys).size).toBe(letters.length);
});
