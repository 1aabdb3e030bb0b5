import { defineMessages, formatNumber, plural } from '#ui/language.ts';

export const elsMessages = defineMessages('els', {
  heading: 'Letter sequences',
  intro:
    'Find a word whose letters stand at equal distances in a text, and see how often chance would do the same.',
  word: 'Word',
  range: 'Range',
  wholeText: 'The whole text',
  search: 'Search',
  searching: 'Searching…',
  moreOptions: 'Skips and other options',
  minSkip: 'Skip from',
  maxSkip: 'Skip to',
  all: 'All',
  firstLetter: 'From letter',
  lastLetter: 'To letter',
  positionsHint: (count: number) =>
    `${plural(count, { one: '# letter', other: '# letters' })}. Positions count from 0.`,
  direction: 'Direction',
  both: 'Both ways',
  forwards: 'Forwards',
  backwards: 'Backwards',
  keepFinals: 'Tell final letters apart',
  keepSpaces: 'Count spaces as letters',
  found: 'Found',
  expected: 'Expected by chance',
  skip: 'Skip',
  bySkip: 'Found and expected, by skip',
  nothingFound: 'No sequence found',
  nothingHint: 'Try a shorter word, a longer range or more skips.',
  isUnusual: 'Is this count unusual?',
  shuffling: 'Searching shuffled texts…',
  ordinary: 'Not unusual.',
  high: 'Unusually many.',
  low: 'Unusually few.',
  shuffleSpread: (trials: number, least: number, most: number) =>
    `With the same letters shuffled ${trials} times, the word was found between ${formatNumber(least)} and ${formatNumber(most)} times.`,
  asMany: (count: number) =>
    `${plural(count, { one: '# shuffle', other: '# shuffles' })} gave as many as the real text, or more.`,
  asFew: (count: number) =>
    `${plural(count, { one: '# shuffle', other: '# shuffles' })} gave as few as the real text, or fewer.`,
  caution:
    'One search in twenty looks unusual by chance alone. Shuffling also removes ordinary grammar and the uneven spread of letters, which shift counts too.',
  seed: (seed: number) => `Seed ${seed}.`,
  shuffleAgain: 'Shuffle again',
  examples: 'Try one of these',
  torahExample: '“Torah” in Genesis, at skips 48 to 51',
  aaronExample: '“Aaron” in the first 13 verses of Leviticus',
  israelExample: '“Israel” in the whole Torah, at every skip',
  englishExample: 'Any alphabet works: the Gospel of John in English',
});
