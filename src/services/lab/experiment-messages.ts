import { defineMessages, formatNumber, languageTag } from '#core/messages.ts';
import { defineProblems } from '#core/problem.ts';

export const formatChance = (p: number): string =>
  p
    .toLocaleString(languageTag(), {
      maximumSignificantDigits: 3,
      notation: p < 0.001 ? 'scientific' : 'standard',
    })
    .replace('E', 'e');

export const experimentMessages = defineMessages('experimentReports', {
  title: (text: string) => `Names and dates in ${text}`,
  pairs: 'Pairs',
  defined: 'Defined',
  bestRank: 'Best rank',
  name: 'Name',
  date: 'Date',
  figure: 'Figure',
  rankAmong: (count: number) => `Rank among ${formatNumber(count)}`,
  ranksNote:
    'A P is a score, not a probability: only its rank among the random pairings counts. Even the rank is fair only if the names, dates and method were fixed before anyone looked.',
  valuesOfC: 'The values of c',
  evenSpread: 'An even spread',
  pairings: 'Random pairings',
  pairingsAxis: (own: string) => `P2 of random pairings; the true pairing has ${own}`,
  letter: 'Control: shuffle the letters',
  word: 'Control: shuffle the words',
  verse: 'Control: shuffle the verses',
  otherBook: (book: string) => `Control: ${book}`,
  otherText: (text: string) => `Control: the same length of ${text}`,
  conventions: 'Change a convention',
  convention: 'Convention',
  asPublished: 'As published',
  expecting: (count: number) => `Skips up to where ${count} sequences are expected`,
  upToLetters: (count: number) => `Words of 5 to ${count} letters`,
  fromLetters: (count: number) => `Words of ${count} to 8 letters`,
  dropNames: 'Drop one name at a time',
  withoutName: 'Without the name',
  factor: 'P2 grows by',
  exportReport: 'Export the report',
  otherLetters: 'These letters are not the ones that the report was made on, so its numbers may differ.',
});

export const experimentProblems = defineProblems('experimentProblems', {
  tooLarge: (megabytes: number) => `A list of names and dates can be at most ${megabytes} MB.`,
  notAReport: () => 'This file is not a report of a Lectern experiment.',
});
