import { expect, it } from 'vitest';
import { chronology } from '#core/timeline/chronology.ts';
import { FATHERS, FIGURES, JUDGES, KINGS, SONS_OF_SHEM, timelineNames } from '#core/timeline/facts.ts';
import { loadVerse } from '../../../support/packs.ts';

const ONES =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const VALUES = new Map([
  ...ONES.split(' ').map((word, at) => [word, at + 1]),
  ...'twenty thirty forty fifty sixty seventy eighty ninety'
    .split(' ')
    .map((word, at) => [word, 20 + 10 * at]),
  ...Object.entries({ threescore: 60, fourscore: 80, eightieth: 80 }),
]);

/** The numbers that a verse spells out, as in "sixty and two years" or "an hundred fourscore". */
function numbersIn(text) {
  const numbers = [0];
  for (const word of text.toLowerCase().match(/[a-z]+|[,:;]/g)) {
    const open = numbers.length - 1;
    if (word === 'hundred') numbers[open] = (numbers[open] || 1) * 100;
    else if (VALUES.has(word)) numbers[open] += VALUES.get(word);
    else if (word !== 'and') numbers.push(0);
  }
  return numbers.filter(Boolean);
}

it('takes every figure from the verse that it names', async () => {
  const figures = [
    ...Object.values({ ...FATHERS, ...SONS_OF_SHEM }).flat(),
    ...[JUDGES, KINGS, FIGURES].flatMap(Object.values),
  ];
  const wrong = [];
  for (const [years, verse] of figures) {
    const { text } = await loadVerse('kjv', verse);
    if (!(years ? numbersIn(text).includes(years) : text.includes('three months'))) wrong.push(verse);
  }
  expect(wrong).toEqual([]);
});

it('adds them up, in either reckoning', () => {
  const years = (reckoning) => Object.fromEntries(chronology(reckoning).map(({ id, from }) => [id, from]));
  expect(years()).toMatchObject({ flood: 1656, Abraham: 1948, exodus: 2668, temple: 3147 });
  expect(years({ afterTerah: true, fromCall: true })).toMatchObject({ Abraham: 2008, exodus: 2513 });
  expect(chronology().filter(({ id, to }) => !timelineNames[id] || !Number.isInteger(to))).toEqual([]);
});
