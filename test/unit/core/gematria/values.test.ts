import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digitSums, primeFactors } from '#core/gematria/arithmetic.ts';
import { findSequence, findValue, VALUE_UNITS } from '#core/gematria/find-value.ts';
import { dateSpellings, formatHebrewDate, readHebrewDate } from '#core/gematria/hebrew-date.ts';
import { hebrewWords, punctuatedNumeral } from '#core/gematria/hebrew-numbers.ts';
import { ALPHABETS, BUILT_IN_SYSTEMS, findSystem } from '#core/gematria/systems.ts';
import { evaluate, exactValue } from '#core/gematria/value.ts';
import { everySpan, readingOf, sampleOf, spansOf, versesOver } from '../../../support/readings.ts';

const system = (id) => findSystem(id, BUILT_IN_SYSTEMS);
const valuesIn = (id) => Array.from(ALPHABETS.hebrew, (letter) => exactValue(letter, system(id))).join(' ');

it.each([
  ['standard', '1 2 3 4 5 6 7 8 9 10 20 30 40 50 60 70 80 90 100 200 300 400'],
  ['reduced', '1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9 1 2 3 4'],
  ['full', '111 412 83 434 6 12 67 418 419 20 100 74 80 106 120 130 81 104 186 510 360 406'],
  ['atbash', '400 300 200 100 90 80 70 60 50 40 30 20 10 9 8 7 6 5 4 3 2 1'],
  ['decade-reversed', '9 8 7 6 5 4 3 2 1 90 80 70 60 50 40 30 20 10 400 300 200 100'],
])('has the values of %s', (id, values) => expect(valuesIn(id)).toBe(values));

it.each([
  ['ת', 'ordinal', 22],
  ['ת', 'square', 160_000],
  ['ת', 'ordinal-square', 484],
  ['ת', 'cumulative', 1495],
  ['ת', 'ordinal-cumulative', 253],
  ['א', 'ordinal-reversed', 22],
  ['ךםןףץ', 'finals', 3500],
  ['מֶ֫לֶךְ׃', 'standard', 90],
  ['Ἰησοῦς', 'greek', 888],
  ['τῷ', 'greek', 1110],
  ['χξϛ', 'greek', 666],
  ['Zé, a!', 'latin', 32],
])('gives %s in %s the value %i', (text, id, value) => expect(exactValue(text, system(id))).toBe(value));

it('names the characters that have no value', () => {
  expect(() => exactValue('אb7b', system('standard'))).toThrow('no value for “b”, “7”.');
});

it('sums digits and finds factors', () => {
  expect(digitSums(463)).toEqual([13, 4]);
  expect([132_944, 2701, 1, 97].map((value) => primeFactors(value).join('·'))).toEqual([
    '2·2·2·2·7·1187',
    '37·73',
    '',
    '97',
  ]);
});

it('writes numbers and dates in Hebrew', () => {
  expect([3, 15, 613, 5787].map(punctuatedNumeral)).toEqual(['ג׳', 'ט״ו', 'תרי״ג', 'ה׳תשפ״ז']);
  expect(hebrewWords(127, 'feminine')).toBe('מאה ועשרים ושבע');
  expect(hebrewWords(3012, 'masculine')).toBe('שלשת אלפים ושנים עשר');
  expect(hebrewWords(603_550, 'masculine')).toBe('שש מאות ושלשה אלף וחמש מאות וחמשים');
  expect(formatHebrewDate(readHebrewDate('1948-05-14'))).toBe('ה׳ באיר ה׳תש״ח');
  expect(dateSpellings(readHebrewDate('16 Tishrei')).join(' ')).toBe(
    'טזתשרי טזבתשרי בטזתשרי יותשרי יובתשרי ביותשרי',
  );
  expect(['2023-02-30', '31 Av', '5 Smarch'].map(readHebrewDate)).toEqual([undefined, undefined, undefined]);
  for (let month = 1; month <= 12; month++)
    expect(readHebrewDate(`2024-${String(month).padStart(2, '0')}-01`)).toBeDefined();
});

const latin = { system: system('latin') };
// The Cyrillic letter has no value.
const valueOf = (letters) => (letters.includes('я') ? NaN : evaluate(letters, latin.system).value);

it('finds by value what trying every stretch finds', () => {
  const property = fc.property(
    versesOver('aabbcя', 3),
    fc.constantFrom(...VALUE_UNITS),
    fc.integer({ min: 1, max: 14 }),
    (verses, unit, target) => {
      const { reading, letters, edges } = sampleOf(verses);
      const own = edges[unit.replace(/s$/, '')];
      const isUnit = (from, to) =>
        own.includes(from) &&
        own.includes(to) &&
        (unit.endsWith('s') || own.indexOf(to) === own.indexOf(from) + 1);
      expect(spansOf(findValue(reading, target, unit, latin))).toEqual(
        everySpan(letters, (part, from, to) => isUnit(from, to) && valueOf(part) === target),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('finds sequences as they are defined', () => {
  const values = fc.array(fc.constantFrom(1, 2), { minLength: 2, maxLength: 4 });
  const property = fc.property(
    versesOver('abdя', 2),
    fc.constantFrom('letter', 'word'),
    values,
    fc.boolean(),
    (verses, unit, values, inProportion) => {
      const { reading, letters, edges } = sampleOf(verses);
      const own = edges[unit].slice(1).map((to, at) => valueOf(letters.slice(edges[unit][at], to)));
      const plain = own.flatMap((first, at) =>
        values.every((value, step) => own[at + step] === value * (inProportion ? first / values[0] : 1))
          ? [[edges[unit][at], edges[unit][at + values.length]]]
          : [],
      );
      expect(spansOf(findSequence(reading, { values, unit, inProportion }, latin))).toEqual(plain);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it('counts a dagesh double, joins across a maqqef, and tells final letters, when asked', () => {
  const reading = readingOf(['כָּל־עַם בּ']);
  const find = (value, counting, id = 'standard') =>
    spansOf(findValue(reading, value, 'word', { system: system(id), ...counting }));
  expect([find(70, {}), find(70, { doubleDagesh: true })]).toEqual([[], [[0, 2]]]);
  expect([find(160, {}), find(160, { joinMaqqef: true })]).toEqual([[], [[0, 4]]]);
  expect(find(670, {}, 'finals')).toEqual([[2, 4]]);
});
