import { defineMessages, formatNumber, isolated } from '#core/messages.ts';

const quoted = (signs: string[]): string => signs.map((sign) => `“${sign}”`).join(', ');

export const studyMessages = defineMessages('studyReports', {
  title: (subject: string, text: string) => `${subject} in ${text}`,
  found: 'Found',
  different: 'Different',
  place: 'Place',
  firstPlace: 'First place',
  secondPlace: 'Second place',
  letters: 'Letters',
  letter: 'Letter',
  value: 'Value',
  word: 'Words',
  verse: 'Verses',
  chapter: 'Chapters',
  book: 'Books',
  frequency: 'Frequency',
  share: 'Share, %',
  wording: 'Wording',
  pairs: 'Pairs',
  palindromes: 'Palindromes',
  steps: 'Alphabet runs',
  repeats: 'Repeated passages',
  mirrors: 'Mirrored passages',
  byLength: 'By length',
  howCommon: 'How common',
  oneIn: (count: number) => `1 in ${formatNumber(count, count < 10 ? 1 : 0)}`,
  lookedFor: (letters: string) => `Looked for ${isolated(letters)}.`,
  equalsValue: (word: string, value: number) => `${isolated(word)} has the value ${formatNumber(value)}.`,
  nearby: 'Matches for the values around it',
  nearbyNote: (mean: number) =>
    `The values around it have ${formatNumber(mean, mean < 10 ? 1 : 0)} matches on average. Equal values are common, and say nothing by themselves.`,
  neverMatched: (signs: string[]) =>
    `This system has no value for ${quoted(signs)}. Whatever holds one of them has no value, and was not matched.`,
  leftOutOfValues: (signs: string[]) =>
    `This system has no value for ${quoted(signs)}. The values leave them out.`,
  keptOnly: 'The chart counts the rows that were kept.',
});
