import { defineMessages, formatNumber, plural } from '#ui/language.ts';

export const replaceMessages = defineMessages('replaceAcross', {
  title: 'Replace across notes',
  find: 'Find',
  replacement: 'Replace with',
  patternHint: '$1 is the first group, $& the whole match and \\n a new line.',
  isPattern: 'Regular expression',
  matchesCase: 'Match case',
  wholeWords: 'Whole words',
  where: 'Where',
  everywhere: 'All notes',
  preview: 'Preview',
  untitled: 'Untitled',
  nothing: 'Nothing was found.',
  leftOut: (count: number) =>
    plural(count, {
      one: '# encrypted or read-only note is left out.',
      other: '# encrypted or read-only notes are left out.',
    }),
  replace: (count: number) => plural(count, { one: 'Replace # match', other: 'Replace # matches' }),
  replaced: (count: number) => plural(count, { one: '# note was changed.', other: '# notes were changed.' }),
  undo: 'Undo the last replacement',
  undone: (count: number) =>
    plural(count, {
      one: 'The replacement was undone in # note.',
      other: 'The replacement was undone in # notes.',
    }),
  open: 'Open',
  line: (line: number) => `Line ${formatNumber(line)}`,
  matches: (count: number) => plural(count, { one: '# match', other: '# matches' }),
  showMore: (count: number) => `Show more (${formatNumber(count)} left)`,
});
