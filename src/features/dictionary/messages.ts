import { defineMessages, plural } from '#ui/language.ts';

export const dictionaryMessages = defineMessages('dictionary', {
  word: 'Word or Strong’s number',
  lookUp: 'Look up',
  source: 'Look in',
  everywhere: 'All of them',
  follows: 'Beside the reader, this screen follows the word that you choose there.',
  none: 'No dictionary yet',
  noneHint:
    'Add a SWORD dictionary, a list of Hebrew words, or a Bible with Strong’s numbers in your language.',
  add: 'Add texts',
  notFound: (word: string) => `Nothing was found for “${word}”.`,
  headwords: 'Headwords',
  behind: (title: string) => `Hebrew and Greek in ${title}`,
  times: (count: number) => plural(count, { one: 'once', other: '# times' }),
});
