import { defineMessages, formatNumber, isolated, listed, plural } from '#core/messages.ts';
import { defineProblems } from '#core/problem.ts';

export const labMessages = defineMessages('labReports', {
  found: 'Found',
  expected: 'Expected by chance',
  word: 'Word',
  gloss: 'Gloss',
  place: 'Place',
  position: 'Position',
  positions: 'Positions',
  skip: 'Skip',
  skips: 'Skips',
  letters: 'Letters',
  distance: 'Distance',
  direction: 'Direction',
  horizontal: 'Across',
  vertical: 'Down',
  diagonal: 'Diagonal',
  length: 'Length',
  width: 'Row width',
  clearRange: 'Common clear range',
  none: 'None',
  first: 'First',
  second: 'Second',
  wordsAt: (skip: number) => `Words at skip ${formatNumber(skip)}`,
  wordsAround: (word: string) => `Words around ${isolated(word)}`,
  wordsThrough: (word: string) => `Words through ${isolated(word)}`,
  blocksOf: (word: string) => `Blocks of ${isolated(word)}`,
  allBlocks: 'Before the filter',
  crossingsOf: (first: string, second: string) => `Crossings of ${isolated(first)} and ${isolated(second)}`,
  meetingsOf: (words: string[]) => `Meetings of ${listed(words)}`,
  leastDistance: 'Closest meeting, δ',
  meetingsNote: (count: number) =>
    `Among each word’s ${count} smallest skips. δ is small when the words are compact and close.`,
  absent: (words: string[]) => `Not found at any skip: ${listed(words)}.`,
  amongShuffles: 'Rank among shuffled texts',
  closerShuffles: (closer: number, trials: number) =>
    `${formatNumber(closer)} of ${trials} shuffled texts had a meeting as close or closer.`,
  rankOf: (rank: number, of: number) => `${formatNumber(rank)} of ${formatNumber(of)}`,
  proximity: 'Proximity c',
  proximityNote: (rank: number, of: number) =>
    `With their last letters moved slightly, the words were measured ${of} ways, and the unmoved way came in place ${rank}. By chance any place is as likely as any other.`,
  noProximity:
    'The 1994 measure is undefined for these words: one has no sequence within its skip bound, or fewer than ten perturbations have both.',
  perturbations: 'The perturbations, closest first',
  rank: 'Rank',
  moved: 'Perturbed',
  unmoved: 'Unmoved',
  cells: 'Cells',
  size: 'Rows × columns',
  tableBounds: (sequences: number, width: number, cells: number) =>
    `Searched among each word’s ${formatNumber(sequences)} smallest skips, at row widths up to ${formatNumber(width)}, for tables of up to ${formatNumber(cells)} cells.`,
  noTable: 'No table within these bounds holds all the words.',
  tablesInShuffles: (count: number, trials: number) =>
    `${formatNumber(count)} of ${trials} shuffled texts have a table as small for these same words. Words that were chosen after looking make a small table far likelier than this shows.`,
  sweepOf: (word: string) => `Partners of ${isolated(word)}`,
  measured: 'Measured',
  significant: 'With c up to 0.05',
  sweepNote:
    'Chance puts about one word in twenty at c ≤ 0.05, so a long list always has “significant” partners.',
  leftOut: (count: number) => `Show the ${plural(count, { one: '# word', other: '# words' })} left out`,
  leftOutTitle: 'Words left out',
  reason: 'Reason',
  row: 'Row',
  tooShort: 'Under five letters',
  tooLong: 'Over eight letters',
  foreign: 'Has letters that the text lacks',
  repeated: 'Repeated in its row',
  absentWord: 'No sequence in this text',
  undefinedPair: 'Too few perturbations',
  noDivision: 'These letters cannot be divided wholly into such words.',
});

export const labProblems = defineProblems('labProblems', {
  wordCount: (least: number, most: number) =>
    `Give from ${least} to ${most} words, parted by spaces or commas.`,
  tooShortToMeasure: (word: string, least: number) =>
    `The 1994 measure needs ${least} letters or more, and ${isolated(word)} has fewer.`,
  notThere: (word: string) => `The text does not have ${isolated(word)} at that start and skip.`,
  noSequence: (word: string) => `${isolated(word)} has no sequence in this range.`,
  zeroSkip: () => 'A skip is a whole number other than 0. A negative one reads backwards.',
});
