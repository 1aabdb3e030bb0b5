import { expect, it } from 'vitest';
import { shape } from '#core/words/display.ts';
import { searchLexicon } from '#core/words/lexicon-search.ts';
import { describeMorphology } from '#core/words/morphology.ts';
import { transliterate } from '#core/words/transliterate.ts';
import { decodeJson } from '#formats/pack.ts';
import { loadBooks, readPack } from '../../../support/packs.ts';

it.each([
  ['HC/Vqw3ms', 'conjunction + verb, qal, sequential imperfect, third person, masculine, singular'],
  ['AVqrmsa', 'Aramaic, verb, peal, active participle, masculine, singular, absolute'],
  ['robinson:V-2AAI-3S', 'verb, second aorist, active, indicative, third person, singular'],
  ['V-PAP-NSM', 'verb, present, active, participle, nominative, singular, masculine'],
  ['P-1GS', 'pronoun, personal, first person, genitive, singular'],
  ['ADV', 'adverb'],
  ['strongMorph:TH8804', ''],
])('puts %s in plain words', (code, words) => expect(describeMorphology(code).join(' + ')).toBe(words));

it('describes every morpheme of every code in the WLC', async () => {
  const codes = new Set((await loadBooks('wlc')).flatMap((book) => book.data.morphs.strings).filter(Boolean));
  expect(codes.size).toBeGreaterThan(3000);
  expect(
    [...codes].filter((code) => describeMorphology(code).length !== code.split('/').filter(Boolean).length),
  ).toEqual([]);
});

it('transliterates, and takes off one kind of mark at a time', () => {
  expect(['Ἰησοῦς', 'υἱός', 'ἄγγελος', 'ῥῆμα', 'שָׁלוֹם'].map(transliterate)).toEqual([
    'Iēsous',
    'huios',
    'angelos',
    'rhēma',
    'šālôm',
  ]);
  expect(shape('ὅτι é', { points: true, accents: true, breathings: false })).toBe('ότι é');
  expect(shape('בָּרָ֣א é', { points: false, accents: false, breathings: true })).toBe('ברא é');
});

it.each([
  ['covenant', 'H1285'],
  ['שלום', 'H7965'],
  ['h0430', 'H430'],
])('finds %s in the lexicon', async (query, number) => {
  expect(searchLexicon(await decodeJson(readPack('strongs/hebrew')), query).slice(0, 3)).toContain(number);
});
