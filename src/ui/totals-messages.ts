import { defineMessages } from './language.ts';

export const totalsMessages = defineMessages('totals', {
  value: 'Value',
  letters: 'Letters',
  words: 'Words',
  verses: 'Verses',
  chapters: 'Chapters',
  unvalued: (characters: string[]) =>
    `The value leaves out ${characters.map((sign) => `“${sign}”`).join(', ')}.`,
});
